package org.cashmatch.core.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.text.Words;

/** The times of a scenario table after today. Only times that occur take room, so a mistyped one allocates no grid. */
final class Moments {
    private final String table;
    private final ScenarioIds ids;
    private final Faults faults;
    private final TreeMap<Double, Moment> byTime = new TreeMap<>();
    private Moment last = new Moment(Double.NaN, 0, 0);

    Moments(String table, ScenarioIds ids, Faults faults) {
        this.table = table;
        this.ids = ids;
        this.faults = faults;
    }

    /** The moment of the cursor's row. */
    Moment at(double time, int scenario, Cells cells) {
        if (last.time != time) {
            last.next = last.next.time == time ? last.next : find(time, scenario, cells);
            last = last.next;
        }
        return last;
    }

    private Moment find(double time, int scenario, Cells cells) {
        Map.Entry<Double, Moment> near = byTime.floorEntry(time + TimeGrid.SAME_TIME);
        if (near != null && near.getKey() >= time - TimeGrid.SAME_TIME) {
            near.getValue().time = Math.min(near.getValue().time, time);
            return near.getValue();
        }
        if (byTime.size() == InputLimits.PERIODS) {
            throw new InputException(Message.of(
                    cells.place(),
                    ": there are more different times than the limit of " + Words.count(InputLimits.PERIODS)
                            + " periods. Use a longer step."));
        }
        Moment moment = new Moment(time, cells.rowNumber(), scenario);
        byTime.put(time, moment);
        return moment;
    }

    List<Moment> inOrder() {
        return List.copyOf(byTime.values());
    }

    /** The step, judged by the times that most scenarios have. There must be a time. */
    double step() {
        int most = inOrder().stream()
                .mapToInt(each -> each.scenarios.cardinality())
                .max()
                .orElseThrow();
        return TimeGrid.step(inOrder().stream()
                .filter(each -> 2L * each.scenarios.cardinality() > most)
                .mapToDouble(each -> each.time)
                .toArray());
    }

    /** Adds a fault for each time off the grid, each gap in the grid, and each row that a scenario lacks. */
    void checkGrid(double step, Monitor monitor) {
        long reached = 0;
        for (Moment moment : inOrder()) {
            monitor.checkCancelled();
            long period = TimeGrid.period(step, moment.time);
            Message place = Message.of(
                    Place.of(table).inRow(Long.toString(moment.firstRow)),
                    ": time " + Words.number(moment.time) + " of scenario "
                            + Words.quote(ids.get(moment.firstScenario)));
            if (period <= reached) {
                faults.add(
                        "off the grid",
                        () -> Message.of(
                                place,
                                " does not fit the step of " + Words.years(step)
                                        + " that the other times have. Correct it: times must be evenly spaced."));
                continue;
            }
            if (period > reached + 1) {
                double lacking = TimeGrid.time(step, reached + 1);
                faults.add(
                        "gap",
                        () -> Message.of(
                                place,
                                " follows a gap: no scenario has time " + Words.number(lacking)
                                        + ". Times must run in steps of " + Words.years(step)
                                        + " from the first step on. Correct it, or add the missing rows."));
            } else {
                checkScenarios(moment);
            }
            reached = period;
        }
    }

    private void checkScenarios(Moment moment) {
        int lacking = ids.size() - moment.scenarios.cardinality();
        if (lacking > 0) {
            faults.add(
                    "row missing",
                    lacking,
                    () -> Message.of(table + ": scenario " + Words.quote(ids.get(moment.scenarios.nextClearBit(0)))
                            + " has no row for time " + Words.number(moment.time)
                            + ". Add it: every scenario needs a row for every time."));
        }
    }

    /**
     * Adds a fault for each price that is lacking. A bond may lack its price in all scenarios from some time to the
     * end, as one does that has matured.
     */
    void checkPrices(int bond, String name) {
        List<Moment> moments = new ArrayList<>(byTime.values());
        while (!moments.isEmpty() && moments.get(moments.size() - 1).of(bond).given == 0) {
            moments.remove(moments.size() - 1);
        }
        if (moments.isEmpty()) {
            faults.add(
                    "no price at all",
                    () -> Message.of(table + ": bond " + Words.quote(name) + " has no price above zero at"
                            + " any time. Give its prices, or remove it from this table if it is on sale today only."));
        }
        for (Moment moment : moments) {
            Moment.Prices prices = moment.of(bond);
            int lacking = moment.scenarios.cardinality() - prices.given;
            if (lacking > 0) {
                faults.add("no price", lacking, () -> gap(moment, prices, name));
            }
        }
    }

    private Message gap(Moment moment, Moment.Prices prices, String bond) {
        if (prices.firstGap != null) {
            return prices.firstGap;
        }
        int scenario = moment.scenarios.stream()
                .filter(k -> prices.values.get(k) == 0)
                .findFirst()
                .orElseThrow();
        return Message.of(
                Place.of(table),
                ": scenario " + Words.quote(ids.get(scenario)) + " has no price of bond " + Words.quote(bond)
                        + " at time " + Words.number(moment.time) + ". Add that row.");
    }
}
