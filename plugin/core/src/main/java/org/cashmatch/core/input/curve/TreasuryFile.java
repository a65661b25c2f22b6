package org.cashmatch.core.input.curve;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** The US Treasury's daily par yields: a row for each day, a column for each tenor, and blanks for tenors not issued. */
final class TreasuryFile {
    private static final int DAYS_UNTIL_STALE = 7;

    private final String name;
    private final Monitor monitor;
    private final Header header;
    private final Field date;
    private final NavigableMap<Double, Field> tenors;
    private final TreeMap<LocalDate, Long> days = new TreeMap<>();

    TreasuryFile(Table table, ColumnNames names, Monitor monitor) {
        this.name = table.name();
        this.monitor = monitor;
        header = new Header(table, names, monitor);
        date = header.require("date", Content.DATE);
        tenors = Tenor.columns(header, name);
        header.check();
    }

    static boolean fits(Header header) {
        return header.has("date")
                && header.fields().stream()
                        .anyMatch(field -> Tenor.years(field.name()).isPresent());
    }

    /** One day's yields by tenor. The yields of other days are not read, so a fault among them does not matter. */
    Map<Double, Double> read(
            @Nullable LocalDate chosen, @Nullable LocalDate settle, ToDoubleBiFunction<Cells, Field> readYield) {
        listDays();
        LocalDate day = choose(chosen, settle);
        long row = Objects.requireNonNull(days.get(day));
        Map<Double, Double> yields = new TreeMap<>();
        try (Cells cells = header.open(CurveReader.PHASE)) {
            while (cells.next() && cells.rowNumber() <= row) {
                tenors.forEach((years, field) -> {
                    if (cells.rowNumber() == row && !isBlank(cells, field)) {
                        yields.put(years, readYield.applyAsDouble(cells, field));
                    }
                });
            }
        }
        header.faults().throwIfAny();
        if (yields.isEmpty()) {
            throw new InputException(name + ", row " + row + ": there are no yields for " + day
                    + ". Choose another day with \"Curve date\" (--curve-date).");
        }
        report(day, chosen, settle);
        return yields;
    }

    private static boolean isBlank(Cells cells, Field field) {
        return List.of("", "N/A", "NA", "ND").contains(cells.text(field, ""));
    }

    private void listDays() {
        try (Cells cells = header.open(CurveReader.PHASE)) {
            while (cells.next()) {
                LocalDate day = cells.date(date);
                if (day != null && days.put(day, cells.rowNumber()) != null) {
                    cells.fault(date, "is there twice. Give each day one row.");
                }
            }
        }
        header.faults().throwIfAny();
        if (days.isEmpty()) {
            throw new InputException(name + " has no rows. Give the yields of at least one day.");
        }
    }

    private LocalDate choose(@Nullable LocalDate chosen, @Nullable LocalDate settle) {
        LocalDate wanted = chosen != null ? chosen : settle != null ? settle : days.lastKey();
        LocalDate day = days.floorKey(wanted);
        if (day == null || chosen != null && !day.equals(chosen)) {
            throw new InputException(name + " has no row for " + wanted + (chosen == null ? " or before" : "")
                    + ". Set \"Curve date\" (--curve-date) to one of its days, such as "
                    + Stream.of(day, days.higherKey(wanted))
                            .filter(Objects::nonNull)
                            .map(String::valueOf)
                            .collect(Collectors.joining(" or "))
                    + ".");
        }
        return day;
    }

    private void report(LocalDate day, @Nullable LocalDate chosen, @Nullable LocalDate settle) {
        monitor.note(name + ": the curve is that of " + day + "."
                + (chosen == null && days.size() > 1 ? " \"Curve date\" (--curve-date) chooses another day." : ""));
        if (settle != null && Math.abs(ChronoUnit.DAYS.between(day, settle)) > DAYS_UNTIL_STALE) {
            monitor.warn(name + ": the curve of " + day + " is used for settlement on " + settle
                    + ". Use a curve of the day on which the bonds were priced.");
        }
        if (!tenors.values().stream().allMatch(field -> field.name().matches("(?i).*\\d *(mo|month|yr)"))) {
            monitor.warn(name + " is taken for the US Treasury's par yields, though its tenors are not named as the"
                    + " Treasury's are. If these are zero yields, give them as the columns time and zero_percent.");
        }
    }
}
