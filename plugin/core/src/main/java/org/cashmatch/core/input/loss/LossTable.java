package org.cashmatch.core.input.loss;

import java.util.List;
import java.util.function.IntFunction;
import org.cashmatch.core.machine.ByScenario;

/**
 * A table of scenario losses, as read. A scenario's loss is the largest of its rows.
 *
 * @param name what messages call the table
 * @param variables the names of their columns
 * @param scenarios each scenario's name, in the order in which the table first gives them
 * @param probabilities by scenario; they sum to 1
 * @param layers the first row of each scenario, then the second, and so on. One that has fewer repeats its first
 */
public record LossTable(
        String name,
        List<String> variables,
        IntFunction<String> scenarios,
        double[] probabilities,
        List<Layer> layers) {
    /**
     * One row of each scenario. Gains have been turned into losses.
     *
     * @param losses by variable, of one unit
     * @param rowNumbers by which the user finds the rows
     * @param labels by scenario: the row's cell in the first column of labels, or empty text
     */
    public record Layer(
            List<ByScenario> losses, ByScenario constant, ByScenario rowNumbers, IntFunction<String> labels) {}
}
