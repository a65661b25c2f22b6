package org.cashmatch.core.lp.program;

import static org.cashmatch.core.lp.program.LinearProgram.Relation.AT_MOST_ZERO;
import static org.cashmatch.core.lp.program.LinearProgram.Relation.ZERO;

import java.util.List;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Lots;
import org.cashmatch.core.lp.Sizes;
import org.cashmatch.core.lp.Variable;

/**
 * The rows and whole-number columns of a model's {@link Lots}. A switch says whether a variable is used: {@code least *
 * used <= x <= most * used}. A solver lets a switch of a millionth pass for 0, so {@code most} is as small as is safe.
 */
final class LotRows {
    /** Where nothing bounds a variable, it may reach this many times what could cancel all constant losses. */
    private static final int GENEROUS = 20;

    /** A bound from the cost is widened by this factor, so that a decision that spends it all stays well inside. */
    private static final double MARGIN = 1.01;

    private final LinearProgram program;
    private final LossModel model;
    private final Lots lots;
    private final List<Sum> columns;
    private final double unit;
    private final int[] inLots;

    /** @param unit what 1 in the variables' columns stands for */
    LotRows(LinearProgram program, LossModel model, List<Sum> columns, double unit) {
        this.program = program;
        this.model = model;
        this.columns = columns;
        this.unit = unit;
        lots = model.lots();
        inLots = model.inLots();
    }

    /** Adds them, and gives remarks on what had to be assumed. */
    List<String> add(double mostCost) {
        double[] most = provenBounds(mostCost);
        for (int i = 0; lots.wholeUnits() && i < inLots.length; i++) {
            int j = inLots[i];
            Sum whole = program.addColumn("whole_" + (j + 1), 0, Math.floor(most[j]), true);
            program.addRow(
                    "whole_" + (j + 1) + "_is", columns.get(j).times(unit).minus(whole), ZERO);
        }
        if (lots.minUnits() == 0 && lots.mostUsed() >= inLots.length) {
            return List.of();
        }
        boolean proven = IntStream.of(inLots).allMatch(j -> Double.isFinite(most[j]));
        addSwitches(proven ? most : withGenerousBounds(most));
        return proven
                ? List.of()
                : List.of("The linear program must bound each purchase to tell whether it is made. Where neither a cap"
                        + " nor the cost does, a purchase is held to " + GENEROUS + " times all that is owed, or "
                        + GENEROUS + " times the dearest smallest purchase if that is more.");
    }

    private void addSwitches(double[] most) {
        Sum count = Sum.ofConstant(-Math.min(lots.mostUsed(), inLots.length));
        for (int j : inLots) {
            Sum used = program.addColumn("used_" + (j + 1), 0, 1, true);
            count.plus(used);
            program.addRow("most_" + (j + 1), used.times(-most[j] / unit).plus(columns.get(j)), AT_MOST_ZERO);
            if (lots.minUnits() > 0) {
                Sum least = used.times(lots.minUnits() / unit);
                program.addRow("least_" + (j + 1), least.minus(columns.get(j)), AT_MOST_ZERO);
            }
        }
        program.addRow("used", count, AT_MOST_ZERO);
    }

    /** A variable's own bound, or what is left to spend on it when all others cost their least. */
    private double[] provenBounds(double mostCost) {
        double leastCost = model.fixedCost()
                + model.variables().stream()
                        .filter(each -> each.cost() != 0)
                        .mapToDouble(each -> each.cost() * (each.cost() > 0 ? each.lower() : each.upper()))
                        .sum();
        double spare = MARGIN * Math.max(0, mostCost - leastCost);
        return model.variables().stream()
                .mapToDouble(each -> each.cost() > 0 ? Math.min(each.upper(), spare / each.cost()) : each.upper())
                .toArray();
    }

    private double[] withGenerousBounds(double[] proven) {
        double owed = Sizes.constants(model).sum();
        // A limit on shares can call for more than the smallest purchase of one variable, to balance that of another.
        double smallest = Math.max(lots.wholeUnits() ? 1 : 0, Math.ceil(lots.minUnits()));
        double dearest = IntStream.of(inLots)
                .mapToDouble(j -> model.variables().get(j).cost())
                .max()
                .orElse(0);
        double money = GENEROUS * Math.max(Math.max(owed, model.scale()), smallest * dearest);
        double[] effects = Sizes.effects(model);
        double[] most = proven.clone();
        for (int j : inLots) {
            Variable variable = model.variables().get(j);
            double price = variable.cost() > 0 ? variable.cost() : effects[j];
            if (Double.isInfinite(most[j])) {
                most[j] = Math.max(smallest, price > 0 ? money / price : 0);
            }
        }
        return most;
    }
}
