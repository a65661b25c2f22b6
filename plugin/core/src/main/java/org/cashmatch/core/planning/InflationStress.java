package org.cashmatch.core.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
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
            Risk risk = new Risk(plan.in(other, monitor), new Levels(0, 0), monitor);
            double missing = Arrays.stream(risk.totalShortfalls()).max().orElse(0)
                    + Math.max(0, other.setAside() - plan.fund().setAside());
            if (missing > risk.tolerance()) {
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
}
