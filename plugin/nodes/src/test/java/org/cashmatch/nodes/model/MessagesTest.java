package org.cashmatch.nodes.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final Messages messages = new Messages();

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
    void theDatesOfShortfallsAreShownOnlyBesideSomethingElse() {
        messages.note("A shortfall can fall on 2 of the 4 dates.");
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
    void aSettingIsNamedByItsLabelAlone() {
        messages.warn("Set \"Alpha\" (--alpha) or \"Columns\" (--map bonds.OURS=THEIRS) for \"A\" (row 3).");

        assertThat(messages.forNode(true)).hasValue("Set \"Alpha\" or \"Columns\" for \"A\" (row 3).");
    }

    @Test
    void aFlagWithNoLabelGetsOneAndCommandsAreDropped() {
        messages.warn("Keep cash (--carry-percent), or test with Plan Evaluator (evaluate).");
        messages.warn("Choose it if that means 4% (--map \"bonds.coupon_fraction=Rate (a year)\"), or not.");

        assertThat(messages.forNode(true))
                .hasValue("Keep cash (\"Carry percent\"), or test with Plan Evaluator.\n"
                        + "Choose it if that means 4%, or not.");
    }
}
