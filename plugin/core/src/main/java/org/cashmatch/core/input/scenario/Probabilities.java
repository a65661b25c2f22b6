package org.cashmatch.core.input.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** The probability column of a scenario table. A scenario may give its probability on all its rows or on some. */
public final class Probabilities {
    private static final double TOLERANCE = 1e-9;

    private final GrowingValues values = new GrowingValues();
    private final BitSet given = new BitSet();

    public void read(Cells cells, Field field, int scenario) {
        if (cells.isMissing(field)) {
            return;
        }
        double probability = cells.fraction(field);
        double before = given.get(scenario) ? values.get(scenario) : probability;
        if (probability < 0) {
            cells.fault(field, "is negative. A probability must be 0 or more.");
        } else if (Math.abs(probability - before) > TOLERANCE * before && before >= 0) {
            cells.fault(
                    field, "differs from the probability on an earlier row of this scenario. Give each scenario one.");
        }
        given.set(scenario);
        values.set(
                scenario,
                Math.abs(probability - before) <= TOLERANCE * before ? Math.min(probability, before) : before);
    }

    /** Adds a fault for each scenario without a probability where others have one, and for all being zero. */
    public void check(String table, int scenarios, IntFunction<String> ids, Faults faults) {
        boolean allZero = !given.isEmpty();
        for (int k = 0; !given.isEmpty() && k < scenarios; k++) {
            String id = ids.apply(k);
            allZero &= values.get(k) == 0;
            if (!given.get(k)) {
                faults.add(
                        "no probability",
                        () -> Message.of(table + ": scenario " + Words.quote(id)
                                + " has no probability, as others have. Give it one."));
            }
        }
        if (allZero) {
            faults.add(table + ": every probability is zero. Give probabilities that sum to 1, or remove the column.");
        }
    }

    /** The probabilities in the given order, scaled to sum to 1; equal ones where none was given. */
    public double[] normalised(String table, int[] order, Monitor monitor) {
        double[] probabilities = Arrays.stream(order).mapToDouble(values::get).toArray();
        double sum = Arrays.stream(probabilities).sum();
        if (!given.isEmpty() && Math.abs(sum - 1) > TOLERANCE) {
            monitor.warn(table + ": the probabilities sum to "
                    + Figures.rounded(sum, 10)
                    + ", not 1, and have been scaled to sum to 1.");
        }
        if (Arrays.stream(probabilities).allMatch(each -> each == probabilities[0])) {
            Arrays.fill(probabilities, 1.0 / order.length);
        } else if (Math.abs(sum - 1) > 2 * Math.ulp(1.0)) { // What we wrote reads back to the last bit.
            Arrays.setAll(probabilities, k -> probabilities[k] / sum);
        }
        return probabilities;
    }
}
