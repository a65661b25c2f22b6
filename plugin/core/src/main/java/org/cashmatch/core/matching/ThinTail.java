package org.cashmatch.core.matching;

import java.util.Optional;
import org.cashmatch.core.cell.Words;
import org.cashmatch.core.lp.Goal;

/** Tells when a plan has been fitted to so few tail scenarios that fresh ones will not bear out its risk. */
final class ThinTail {
    private static final int ENOUGH = 1000;

    private ThinTail() {}

    static Optional<String> warning(Attempt attempt) {
        Attempt.Found found = attempt.found();
        if (found == null || attempt.fund().scenarios == null) {
            return Optional.empty();
        }
        double tail = attempt.goal() instanceof Goal.LeastBpoe
                ? found.risk().bpoe()
                : 1 - attempt.levels().alpha();
        double count = tail * found.risk().distribution().effectiveSize();
        return count >= ENOUGH
                ? Optional.empty()
                : Optional.of("The tail holds only " + Words.count(Math.round(count)) + " scenarios.");
    }
}
