package org.cashmatch.core.input.loss;

import java.util.List;
import java.util.Map;
import org.cashmatch.core.job.Place;

/**
 * What the tables of variables and of constraints say.
 *
 * @param variables those of the table of losses, in its order, and then any that only the constraints use
 */
public record Restrictions(List<Bounded> variables, List<Rule> constraints) {
    /** A variable. Its cost is that of one unit. */
    public record Bounded(String name, Span span, double cost) {}

    /** A constraint, with its coefficients by the variables' positions. */
    public record Rule(String name, Place place, Span span, Map<Integer, Double> coefficients) {}
}
