package org.cashmatch.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.nodes.parameters.SolverParameters;
import org.cashmatch.nodes.parameters.Wording;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final Messages messages = new Messages(new Wording(new SolverParameters()));

    @Test
    void warningsComeFirstAndRepeatsAreCounted() {
        messages.note("Column t is read as time.");
        messages.warn("A price is odd.");
        messages.warn("Few scenarios.");
        messages.warn("A price is odd.");
        messages.note("Column t is read as time.");

        assertThat(messages.forNode(true))
                .hasValue("A price is odd. (2 times)\nFew scenarios.\nNote: Column t is read as time.");
    }

    @Test
    void notesThatAreNotShownGiveNoMessageButAreKept() {
        messages.note("The curve is extended.");

        assertThat(messages.forNode(false)).isEmpty();
        assertThat(messages.notes()).containsExactly("The curve is extended.");
    }

    @Test
    void routineNotesAreShownOnlyBesideSomethingElse() {
        messages.note(Message.of("A shortfall can fall on 2 of the 4 dates.").as(Message.Kind.ROUTINE));
        assertThat(messages.forNode(true)).isEmpty();

        messages.warn("Few scenarios.");
        assertThat(messages.forNode(true)).hasValue("Few scenarios.\nNote: A shortfall can fall on 2 of the 4 dates.");
    }

    @Test
    void aLongListIsCutAndTheRestCounted() {
        IntStream.rangeClosed(1, 23).forEach(bond -> messages.warn("Bond " + bond));

        assertThat(messages.forNode(true).orElseThrow()).startsWith("Bond 1\n").endsWith("\nBond 20\nAnd 3 more.");
    }

    @Test
    void aSettingIsNamedByItsLabelAndUsersTextIsLeftAlone() {
        messages.warn(Message.of("Set ", Setting.TIME_LIMIT, " for \"A\" (--b)."));

        assertThat(messages.forNode(true)).hasValue("Set \"Time limit\" for \"A\" (--b).");
    }
}
