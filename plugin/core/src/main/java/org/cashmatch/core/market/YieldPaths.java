package org.cashmatch.core.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.Quotation;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.scenario.ScenarioReader;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A vendor's yield paths. They are read twice and never held: once to learn their unit and their step, and once to
 * turn each row that is kept into a row of prices for {@link ScenarioReader}, which checks and orders the scenarios.
 */
public final class YieldPaths {
    /** Yields that are all smaller than this are fractions: no set of curves has stayed below 0.3%. */
    private static final double SURELY_FRACTIONS = 0.3;

    private static final double USUAL_STEP = 0.5;
    private static final double QUARTER = 0.25;
    private static final double LONGEST_PROJECTION = 150;

    final Table table;
    final YieldChoice choice;
    final Monitor monitor;
    private final Quotation quotation;
    private final double lastTenor;
    private final Map<Double, long[]> rowsByTime = new HashMap<>();
    private final boolean inPercent;
    private final double step;
    private final boolean thinned;
    private double largestUnsigned;

    /** Checks every cell and settles how the yields are to be read. */
    public YieldPaths(Table table, YieldChoice choice, Monitor monitor) {
        this.table = table;
        this.choice = choice;
        this.monitor = monitor;
        YieldColumns columns = new YieldColumns(table, choice.names(), monitor);
        quotation = quotation(table.name(), columns, choice, monitor);
        lastTenor = columns.tenors[columns.tenors.length - 1];
        double[] times = survey(columns);
        inPercent = choice.inPercent() != null ? choice.inPercent() : unitBySize(columns.isAcademy);
        double given = TimeGrid.step(times);
        boolean fine =
                given < QUARTER && TimeGrid.period(given, USUAL_STEP) > 0 && times[times.length - 1] >= USUAL_STEP;
        step = Objects.requireNonNullElse(choice.step(), fine ? USUAL_STEP : given);
        thinned = choice.step() != null || fine;
        if (keptRows() == 0 || !hasTime(step) && thinned) {
            throw new InputException(Message.of(
                    table.name() + " has no yields at time " + Words.number(step) + ". Set ",
                    Setting.STEP,
                    " to a multiple of its own step, " + Words.years(given) + ", within its span."));
        }
        if (rowsByTime.keySet().stream().anyMatch(time -> time > 0 && !keeps(time))) {
            monitor.note(Message.of(
                    table.name() + ": the paths are thinned to a step of " + Words.years(step) + ". ",
                    Setting.STEP,
                    " changes that."));
        }
        if (given >= 1 && times[times.length - 1] > LONGEST_PROJECTION) {
            monitor.warn(table.name() + ": the times run to " + Words.number(times[times.length - 1])
                    + " and are read as years. If they are months, name their column month.");
        }
    }

    /** Checks the columns, and that enough has been said about the yields, without reading a row. */
    public static void checkColumns(Table table, YieldChoice choice, Monitor monitor) {
        quotation(table.name(), new YieldColumns(table, choice.names(), monitor), choice, monitor);
    }

    /** The years between the dates that are kept. */
    public double step() {
        return step;
    }

    /** The prices of the {@code later} bonds along each path. Yields at time 0 are held against today's prices. */
    public Scenarios price(Bonds bonds, List<Bond> later) {
        if (later.stream()
                .anyMatch(bond -> CashFlows.of(bond, bonds.settle(), step).end() > lastTenor)) {
            monitor.note(Message.of(
                    table.name() + ": the longest tenor is " + Words.years(lastTenor)
                            + ". For longer bonds each curve is extended at "
                            + Curve.describeExtension(choice.flatZeroRate()) + ". ",
                    Setting.EXTENSION,
                    " changes that."));
        }
        Heap.require(keptRows() * Double.BYTES * later.size(), "Pricing the paths of " + table.name());
        List<String> names = later.stream().map(Bond::name).toList();
        return ScenarioReader.read(new PricedPaths(this, bonds, later), ColumnNames.NONE, names, monitor);
    }

    /** Where the paths are not thinned every later time is kept, so that one off the grid is reported. */
    boolean keeps(double time) {
        return thinned ? TimeGrid.period(step, time) > 0 : time > 0;
    }

    long keptRows() {
        return rowsByTime.entrySet().stream()
                .filter(time -> keeps(time.getKey()))
                .mapToLong(time -> time.getValue()[0])
                .sum();
    }

    /** The curve of the cursor's row; null after a fault. */
    @Nullable
    Curve curve(Cells cells, YieldColumns columns) {
        double[] yields = new double[columns.yields.size()];
        for (int i = 0; i < yields.length; i++) {
            Field field = columns.yields.get(i);
            yields[i] = inPercent ? cells.percent(field) / 100 : cells.fraction(field);
            if (Math.abs(yields[i]) >= 1) {
                cells.fault(
                        field,
                        Message.of("is a yield of 100% or more in size. Correct it, or set ", Setting.YIELD_UNIT, "."));
                return null;
            }
        }
        Curve curve = quotation.curve(yields).orElse(null);
        if (curve == null) {
            columns.header
                    .faults()
                    .add(
                            "no curve",
                            () -> Message.of(
                                    cells.place(),
                                    ": no curve has these " + quotation
                                            + ", since a discount factor would not be above zero. Look for a mistyped yield, and check ",
                                    Setting.YIELD_KIND,
                                    " and ",
                                    Setting.YIELD_UNIT,
                                    "."));
        }
        return curve != null && choice.flatZeroRate() ? curve.withFlatZeroRate() : curve;
    }

    private boolean hasTime(double wanted) {
        return rowsByTime.keySet().stream().anyMatch(time -> TimeGrid.period(wanted, time) == 1);
    }

    private static Quotation quotation(String table, YieldColumns columns, YieldChoice choice, Monitor monitor) {
        if (columns.isAcademy) {
            monitor.note(table
                    + " is read as one path of the American Academy of Actuaries: a row for each month from today, and"
                    + " tenors of 0.25, 0.5, 1, 2, 3, 5, 7, 10, 20 and 30 years.");
        } else if (choice.par() == null) {
            throw new InputException(Message.of(
                    table + " does not show whether it holds par or zero yields. Set ",
                    Setting.YIELD_KIND,
                    " to par or zero, and ",
                    Setting.COMPOUNDING,
                    " too."));
        }
        boolean par = Objects.requireNonNullElse(choice.par(), true);
        if (!par && choice.timesAYear() == null) {
            throw new InputException(Message.of(
                    table + " does not show how its zero yields compound. Set ",
                    Setting.COMPOUNDING,
                    " to annual, semiannual, quarterly, monthly or continuous."));
        }
        Quotation quotation = new Quotation(par, Objects.requireNonNullElse(choice.timesAYear(), 2), columns.tenors);
        quotation.announce(table, columns.isAcademy || choice.timesAYear() != null, monitor);
        return quotation;
    }

    /** Reads every cell, and gives the times after today. */
    private double[] survey(YieldColumns columns) {
        try (Cells cells = columns.header.open("Checking yields")) {
            for (long row = 0; cells.next(); row++) {
                columns.scenario(cells);
                cells.fraction(columns.probability, 0);
                rowsByTime.computeIfAbsent(columns.time(cells, row), time -> new long[1])[0]++;
                if (rowsByTime.size() > InputLimits.LIABILITY_DATES) {
                    throw new InputException(Message.of(
                            cells.place(),
                            ": there are more different times than the limit of "
                                    + Words.count(InputLimits.LIABILITY_DATES)
                                    + ". Give all scenarios the same times."));
                }
                for (Field field : columns.yields) {
                    double size = Math.abs(cells.percent(field));
                    if (size > largestUnsigned && !cells.hasPercentSign(field)) {
                        largestUnsigned = size;
                    }
                }
            }
        }
        columns.header.faults().throwIfAny();
        double[] times = rowsByTime.keySet().stream()
                .mapToDouble(Double::doubleValue)
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        if (times.length == 0) {
            throw new InputException(
                    table.name() + " has no rows after time 0. Give yields for each scenario and date.");
        }
        return times;
    }

    private boolean unitBySize(boolean isAcademy) {
        String largest = table.name() + ": the largest yield is " + Words.number(largestUnsigned);
        if (largestUnsigned >= 1) {
            monitor.note(largest + ", so yields are read as percent.");
        } else if (isAcademy) {
            monitor.note(largest + "; the Academy's yields are fractions.");
        } else if (largestUnsigned >= SURELY_FRACTIONS) {
            throw new InputException(Message.of(
                    largest + ", which may be a percentage or a fraction. Set ",
                    Setting.YIELD_UNIT,
                    " to percent or fraction."));
        } else if (largestUnsigned > 0) {
            monitor.warn(Message.of(
                    largest + ", so yields are read as fractions. Set ",
                    Setting.YIELD_UNIT,
                    " to confirm or change that."));
        }
        return largestUnsigned >= 1;
    }
}
