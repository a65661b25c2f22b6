package org.cashmatch.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.fund.Offer;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.PeriodLosses;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.text.Figures;

/** Says what becomes of a plan that took inflation as certain, where it turns out a point a year higher or lower. */
public final class InflationStress {
    private static final double POINT = 0.01;

    private InflationStress() {}

    /** @param fundAt the plan's fund under another path of the index */
    public static void warn(
            Plan plan, DoubleUnaryOperator expected, Function<DoubleUnaryOperator, Fund> fundAt, Monitor monitor) {
        List<String> outcomes = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            Fund other = fundAt.apply(years -> expected.applyAsDouble(years) * Math.pow(1 + sign * POINT, years));
            double missing = missing(withoutLaterCash(plan, other, monitor))
                    + Math.max(0, other.setAside() - plan.fund().setAside());
            if (missing > plan.model().tolerance()) {
                outcomes.add(Figures.brief(missing) + " where it is a point a year " + (sign > 0 ? "higher" : "lower"));
            }
        }
        boolean buysFixed = plan.trades().stream()
                .map(Plan.Trade::offer)
                .anyMatch(offer -> offer.buysBondToday()
                        && offer.bond() != null
                        && offer.bond().index() == null);
        if (!outcomes.isEmpty()) {
            monitor.warn(Message.of(
                    "The plan holds only if inflation is as expected. Its shortfalls add up to "
                            + String.join(", and to ", outcomes) + ".",
                    buysFixed
                            ? Message.of(
                                    " To pay linked liabilities from linked bonds alone, set ",
                                    Setting.LINKED_ONLY,
                                    ".")
                            : " An index is followed only up to the day on which a bond pays."));
        }
    }

    /** The plan's bonds and today's cash in another fund. What is kept later depends on what comes in. */
    private static Plan withoutLaterCash(Plan plan, Fund other, Monitor monitor) {
        Map<Offer, Double> trades = new TreeMap<>(Offer.IN_PLAN_ORDER);
        plan.trades().stream()
                .filter(trade -> trade.offer().period() == 0)
                .forEach(trade -> trades.put(other.same(trade.offer()), trade.units()));
        return new Plan(other, trades, monitor);
    }

    /** The sum of the shortfalls in the worst scenario. Where cash can be kept, every surplus is. */
    private static double missing(Plan plan) {
        Grid grid = plan.fund().grid();
        OptionalDouble carry = plan.fund().rules().carryPercent();
        PeriodLosses shortfalls = new PeriodLosses(plan.model(), plan.decision());
        double most = 0;
        for (int block = 0; block < ByScenario.blockCount(plan.model().scenarios()); block++) {
            double[] spare = new double[ByScenario.BLOCK];
            double[] missing = new double[ByScenario.BLOCK];
            shortfalls.walk(block, (period, amounts) -> {
                double growth = Math.pow(1 + carry.orElse(-100) / 100, grid.time(period) - grid.time(period - 1));
                for (int k = 0; k < amounts.length; k++) {
                    double left = growth * spare[k] - amounts[k];
                    spare[k] = Math.max(0, left);
                    missing[k] += Math.max(0, -left);
                }
            });
            most = Math.max(most, Arrays.stream(missing).max().orElseThrow());
        }
        return most;
    }
}
