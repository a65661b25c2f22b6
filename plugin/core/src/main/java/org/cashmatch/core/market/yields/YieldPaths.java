package org.cashmatch.core.market.yields;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.input.curve.CurveChoice;
import org.cashmatch.core.input.curve.CurveReader;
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
import org.cashmatch.core.market.bonds.CashFlows;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A vendor's yield paths. They are read twice and never held: once to learn their unit and their step, and once to
 * turn each row that is kept into a row of prices for {@link ScenarioReader}, which checks and orders the scenarios.
 */
public final class YieldPaths implements YieldSource {
    /** Yields that are all smaller than this are fractions: no set of curves has stayed below 0.3%. */
    private static final double SURELY_FRACTIONS = 0.3;

    private static final double USUAL_STEP = 0.5;
    private static final double SAME_LEVEL = 1e-6;
    private static final double QUARTER = 0.25;
    private static final double LONGEST_PROJECTION = 150;

    final Table table;
    final YieldChoice choice;
    final Monitor monitor;
    final List<String> linkedTo;
    private final Set<String> indices;

    /** What each index is at time 0, where the table says. */
    private final Map<String, Double> bases = new HashMap<>();

    private final Quotation quotation;
    private final @Nullable Quotation realQuotation;
    private final double lastTenor;
    private final Map<Double, long[]> rowsByTime = new HashMap<>();
    private final boolean inPercent;
    private final double step;
    private final boolean thinned;
    private double largestUnsigned;

    /** Checks every cell and settles how the yields are to be read. Bonds are {@code linkedTo} those indices. */
    public YieldPaths(Table table, YieldChoice choice, List<String> linkedTo, Monitor monitor) {
        this.linkedTo = linkedTo;
        this.table = table;
        this.choice = choice;
        this.monitor = monitor;
        YieldColumns columns = new YieldColumns(table, choice, linkedTo, monitor);
        indices = columns.indices.keySet();
        CurveChoice quoted = choice.quoted();
        quotation = quotation(table.name(), columns, quoted, monitor);
        realQuotation = columns.real.fields().isEmpty() ? null : quotation(quoted, columns.real);
        lastTenor = columns.nominal.years()[columns.nominal.years().length - 1];
        double[] times = survey(columns);
        inPercent = quoted.inPercent() != null ? quoted.inPercent() : unitBySize(columns.isAcademy);
        bases.forEach((index, base) -> {
            if (base != 1) {
                monitor.note(table.name() + ": the index " + index + " is divided by its level at time 0, "
                        + Words.number(base) + ".");
            }
        });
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
            monitor.warn(Message.of(
                    table.name() + ": the times run to " + Words.number(times[times.length - 1])
                            + " and are read as years. If they are months, name their column month, or choose"
                            + " it as yields.month under ",
                    Setting.MAP,
                    "."));
        }
    }

    /** Whether the table is no set of paths but a history of curves, for {@link Replay}. */
    public static boolean isHistory(Table table, YieldChoice choice) {
        return !YieldColumns.hasScenarios(new Header(table, choice.quoted().names(), Monitor.SILENT))
                && CurveReader.isHistory(table);
    }

    /**
     * Checks the columns, and that enough has been said about the yields, without reading a row. One with dates may be
     * a history.
     */
    public static void checkColumns(Table table, YieldChoice choice, Monitor monitor) {
        Header header = new Header(table, choice.quoted().names(), Monitor.SILENT);
        boolean dated = header.fields().stream()
                .anyMatch(field -> field.type() == Column.Type.DATE || field.type() == Column.Type.TEXT);
        if (YieldColumns.hasScenarios(header) || header.has("time") || !dated) {
            quotation(table.name(), new YieldColumns(table, choice, List.of(), monitor), choice.quoted(), monitor);
        }
    }

    @Override
    public Set<String> indices() {
        return indices;
    }

    @Override
    public boolean hasRealYields() {
        return realQuotation != null;
    }

    @Override
    public double step() {
        return step;
    }

    @Override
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
        Heap.require(
                keptRows() * Double.BYTES * (later.size() + indices.size()), "Pricing the paths of " + table.name());
        List<String> names = later.stream().map(Bond::name).toList();
        return ScenarioReader.read(new PricedPaths(this, bonds, later), ColumnNames.NONE, names, indices, monitor);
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

    /** The level of an index in the cursor's row, over today's. */
    double level(Cells cells, String index, Field field) {
        return cells.number(field) / bases.getOrDefault(index, 1.0);
    }

    /** The nominal or the real curve of the cursor's row; null after a fault. */
    @Nullable
    Curve curve(Cells cells, YieldColumns columns, boolean real) {
        List<Field> fields = (real ? columns.real : columns.nominal).fields();
        double[] yields = new double[fields.size()];
        for (int i = 0; i < yields.length; i++) {
            Field field = fields.get(i);
            yields[i] = inPercent ? cells.percent(field) / 100 : cells.fraction(field);
            if (Math.abs(yields[i]) >= 1) {
                cells.fault(
                        field,
                        Message.of("is a yield of 100% or more in size. Correct it, or set ", Setting.YIELD_UNIT, "."));
                return null;
            }
        }
        Curve curve = (real ? Objects.requireNonNull(realQuotation) : quotation)
                .curve(yields)
                .orElse(null);
        if (curve == null) {
            columns.header
                    .faults()
                    .add(
                            "no curve",
                            () -> Message.of(
                                    cells.place(),
                                    ": no curve has these " + quotation
                                            + ", since a discount factor would not be above zero. Look for a"
                                            + " mistyped yield, and check ",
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

    private static Quotation quotation(String table, YieldColumns columns, CurveChoice quoted, Monitor monitor) {
        if (columns.isAcademy) {
            monitor.note(table
                    + " is read as one path of the American Academy of Actuaries: a row for each month from today, and"
                    + " tenors of 0.25, 0.5, 1, 2, 3, 5, 7, 10, 20 and 30 years.");
        } else if (quoted.par() == null) {
            throw new InputException(Message.of(
                    table + " does not show whether it holds par or zero yields. Set ",
                    Setting.YIELD_KIND,
                    " to par or zero, and ",
                    Setting.COMPOUNDING,
                    " too."));
        }
        boolean par = Objects.requireNonNullElse(quoted.par(), true);
        if (!par && quoted.timesAYear() == null) {
            throw new InputException(Message.of(
                    table + " does not show how its zero yields compound. Set ",
                    Setting.COMPOUNDING,
                    " to annual, semiannual, quarterly, monthly or continuous."));
        }
        Quotation quotation = quotation(quoted, columns.nominal);
        quotation.announce(table, columns.isAcademy || quoted.timesAYear() != null, monitor);
        return quotation;
    }

    private static Quotation quotation(CurveChoice quoted, YieldColumns.Tenors tenors) {
        return new Quotation(
                Objects.requireNonNullElse(quoted.par(), true),
                Objects.requireNonNullElse(quoted.timesAYear(), 2),
                tenors.years());
    }

    private void surveyIndex(Cells cells, String index, Field field, double time) {
        double level = cells.number(field);
        if (level <= 0) {
            cells.fault(field, "is not above 0. Give the level of the index, not its rate of change.");
        } else if (time == 0
                && level > 0
                && Math.abs(bases.computeIfAbsent(index, key -> level) / level - 1) > SAME_LEVEL) {
            cells.fault(field, "differs from another row at time 0. Give every scenario the same index today.");
        }
    }

    /** Reads every cell, and gives the times after today. */
    private double[] survey(YieldColumns columns) {
        List<Field> yields = Stream.concat(columns.nominal.fields().stream(), columns.real.fields().stream())
                .toList();
        try (Cells cells = columns.header.open("Checking yields")) {
            for (long row = 0; cells.next(); row++) {
                columns.scenario(cells);
                cells.fraction(columns.probability, 0);
                double time = columns.time(cells, row);
                rowsByTime.computeIfAbsent(time, key -> new long[1])[0]++;
                columns.indices.forEach((index, field) -> surveyIndex(cells, index, field, time));
                if (rowsByTime.size() > InputLimits.LIABILITY_DATES) {
                    throw new InputException(Message.of(
                            cells.place(),
                            ": there are more different times than the limit of "
                                    + Words.count(InputLimits.LIABILITY_DATES)
                                    + ". Give all scenarios the same times."));
                }
                for (Field field : yields) {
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
