package org.cashmatch.core.lp.program;

import static org.cashmatch.core.lp.program.LinearProgram.Relation.AT_MOST_ZERO;
import static org.cashmatch.core.lp.program.LinearProgram.Relation.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Constraint;
import org.cashmatch.core.lp.Exposure;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.lp.Spread;
import org.cashmatch.core.lp.Terms;
import org.cashmatch.core.lp.Variable;

/**
 * A model's decision in a {@link LinearProgram}: its columns, the limits that hold whatever the goal, and its cost and
 * losses as sums. Those count in the program's unit of amounts.
 */
final class DecisionColumns {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final int LONGEST_NAME = 64;

    private final LinearProgram program;
    private final LossModel model;
    private final ProgramUnits units;

    /** What multiplies every constant: 1, or the column {@code lambda}. */
    private final Sum one;

    private final List<Sum> columns = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private DecisionColumns(LinearProgram program, LossModel model, ProgramUnits units, Sum one) {
        this.program = program;
        this.model = model;
        this.units = units;
        this.one = one;
    }

    /** @param mostCost no decision that matters costs more; may be infinite */
    static DecisionColumns of(LinearProgram program, LossModel model, ProgramUnits units, double mostCost) {
        DecisionColumns x = new DecisionColumns(program, model, units, Sum.ofConstant(1));
        for (Variable variable : model.variables()) {
            x.addColumn(variable, variable.lower() / units.quantity(), variable.upper() / units.quantity());
        }
        x.addConstraints();
        x.remarks.addAll(new LotRows(program, model, x.columns, units.quantity()).add(mostCost));
        return x;
    }

    /** Columns for {@code lambda} and for {@code lambda} times the decision. Bounds other than 0 are then rows. */
    static DecisionColumns timesLambda(LinearProgram program, LossModel model, ProgramUnits units) {
        if (model.lots().restrict()) {
            throw new IllegalArgumentException("Lots cannot be multiplied by lambda.");
        }
        DecisionColumns y = new DecisionColumns(program, model, units, program.addColumn("lambda", 0, INFINITE, false));
        for (Variable variable : model.variables()) {
            int j = y.columns.size();
            y.addColumn(variable, variable.lower() >= 0 ? 0 : -INFINITE, variable.upper() <= 0 ? 0 : INFINITE);
            y.addRange(
                    "bound" + (j + 1),
                    Terms.of(j, 1),
                    variable.lower() == 0 ? -INFINITE : variable.lower(),
                    variable.upper() == 0 ? INFINITE : variable.upper());
        }
        y.addConstraints();
        return y;
    }

    private void addColumn(Variable variable, double lower, double upper) {
        columns.add(program.addColumn(name("x", columns.size(), variable.name()), lower, upper, false));
    }

    /** Unique by its number, and with nothing of the user's that a reader of MPS could take for more than a name. */
    private static String name(String kind, int position, String own) {
        String name = kind + (position + 1) + "_" + own.replaceAll("[^A-Za-z0-9]+", "_");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    private void addConstraints() {
        for (int i = 0; i < model.constraints().size(); i++) {
            Constraint constraint = model.constraints().get(i);
            addRange(name("c", i, constraint.name()), constraint.terms(), constraint.lower(), constraint.upper());
        }
    }

    /** A row's unit is its own affair, so it is scaled to its largest coefficient, or where it is empty to its sides. */
    private void addRange(String name, Terms terms, double lower, double upper) {
        Sum sum = sum(terms, units.quantity());
        double size = sum.largestCoefficient();
        if (upper < INFINITE) {
            double factor = 1 / ProgramUnits.powerOfThousand(size > 0 ? size : Math.abs(upper));
            program.addRow(name, sum.times(factor).plus(-factor * upper, one), lower == upper ? ZERO : AT_MOST_ZERO);
        }
        if (lower > -INFINITE && lower != upper) {
            double factor = 1 / ProgramUnits.powerOfThousand(size > 0 ? size : Math.abs(lower));
            program.addRow(name + "_least", sum.times(-factor).plus(factor * lower, one), AT_MOST_ZERO);
        }
    }

    private Sum sum(Terms terms, double factor) {
        Sum sum = new Sum();
        for (int i = 0; i < terms.size(); i++) {
            sum.plus(terms.coefficients()[i] * factor, columns.get(terms.variables()[i]));
        }
        return sum;
    }

    /** A constant loss or cost. */
    Sum amount(double value) {
        return one.times(value / units.amount());
    }

    Sum cost() {
        return amount(model.fixedCost()).plus(inAmounts(model.costs(), 1));
    }

    /** The loss of the period at a position, by scenario. Ask once for each, since it may add columns. */
    IntFunction<Sum> loss(int position) {
        Period period = model.periods().get(position);
        List<Exposure> exposures = period.exposures();
        List<Sum> quantities = IntStream.range(0, exposures.size())
                .mapToObj(i -> quantity(exposures.get(i), "exposure_" + (position + 1) + "_" + (i + 1)))
                .toList();
        return k -> {
            Sum loss = amount(period.constant().in(k));
            for (int i = 0; i < quantities.size(); i++) {
                loss.plus(exposures.get(i).coefficient().in(k), quantities.get(i));
            }
            return loss;
        };
    }

    /** An exposure of many terms is a column of its own, so that each scenario's row names it once. */
    private Sum quantity(Exposure exposure, String name) {
        Terms terms = exposure.quantity();
        if (terms.size() <= 1) {
            return inAmounts(terms, 1);
        }

        double size = ProgramUnits.powerOfThousand(
                10 * Spread.of(exposure.coefficient()).size());
        Sum column = program.addColumn(name, -INFINITE, INFINITE, false);
        program.addRow(name + "_is", inAmounts(terms, size).minus(column), ZERO);
        return column.times(1 / size);
    }

    /** The units are divided first, so that where they are equal the user's figures appear digit for digit. */
    private Sum inAmounts(Terms terms, double factor) {
        return sum(terms, factor * units.quantity() / units.amount());
    }

    List<String> remarks() {
        return remarks;
    }

    double[] in(double[] solution) {
        double factor = units.quantity() / one.at(solution);
        return columns.stream()
                .mapToDouble(column -> factor * column.at(solution))
                .toArray();
    }
}
