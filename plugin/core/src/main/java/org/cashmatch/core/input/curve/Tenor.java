package org.cashmatch.core.input.curve;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.spelling.DateText;
import org.cashmatch.core.input.spelling.NumberText;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.text.Words;

/**
 * A cell that names a tenor, such as 0.5, 6 Mo, DGS10 or "Market yield at 3-month constant maturity".
 *
 * @param position its place among the cells that were looked at
 * @param series the words around its number and unit, which the tenors of one curve share
 * @param bare whether it has no unit of its own
 */
public record Tenor(int position, String name, String series, double years, boolean bare) {
    private static final int LONGEST_NAME = 300;
    private static final String NUMBER =
            "(?<![\\d.])(?<number>\\d_\\d(?!\\d)|\\d{1,4}(?:[.,]\\d{1,20})?|^\\.\\d{1,20})";
    private static final List<Pattern> FORMS = Stream.of(
                    NUMBER
                            + "[ _-]?(?<unit>d|days?|w|wks?|weeks?|m|mos?|mths?|months?|y|yrs?|years?)(?<months>\\d\\d?m)?(?![a-z\\d])",
                    "(?:(?<![a-z])|(?<=riflgfc))(?<unit>m|months?|y|yrs?|years?)[ _]?" + NUMBER
                            + "(?<months>)(?![a-z\\d])",
                    NUMBER + "(?<unit>)(?<months>)(?![a-z\\d]|[.,]\\d)(?=\\D*$)")
            .map(Pattern::compile)
            .toList();

    /** In months. Spreadsheets that add up twelfths miss whole months by less. */
    private static final double ROUNDING = 1e-4;

    /**
     * The tenors among the names, by series. A lone name with words and no unit, such as "Note 3", is none.
     *
     * @param perYear how many of a number without a unit make a year
     */
    static List<List<Tenor>> series(List<String> names, double perYear) {
        Map<String, List<Tenor>> bySeries = IntStream.range(0, names.size())
                .mapToObj(i -> parse(i, names.get(i), perYear))
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(Tenor::series, LinkedHashMap::new, Collectors.toList()));
        return bySeries.values().stream()
                .filter(all ->
                        all.size() > 1 || !all.get(0).bare || all.get(0).series.matches("|dgs|dfii"))
                .toList();
    }

    private static Optional<Tenor> parse(int position, String name, double perYear) {
        String lower = name.toLowerCase(Locale.ROOT);
        NumberText plain = NumberText.parse(name);
        if (name.length() > LONGEST_NAME
                || name.equals(Header.unnamed(position))
                || isDate(name)
                || plain != null && (plain.percent() || name.startsWith("-"))) {
            return Optional.empty();
        }
        for (Pattern form : FORMS) {
            Matcher found = form.matcher(lower);
            if (found.find()) {
                String unit = found.group("unit");
                String months = Objects.requireNonNullElse(found.group("months"), "");
                double years =
                        Double.parseDouble(found.group("number").replaceAll("[,_]", ".")) * inMonths(unit, perYear) / 12
                                + (months.isEmpty() ? 0 : Integer.parseInt(months.replace("m", "")) / 12.0);
                double whole = Math.rint(12 * years);
                String series = (lower.substring(0, found.start()) + lower.substring(found.end()))
                        .replaceAll("[^\\p{L}\\p{N}]", "");
                return years > 0
                        ? Optional.of(new Tenor(
                                position,
                                name,
                                series,
                                whole > 0 && Math.abs(12 * years - whole) < ROUNDING ? whole / 12 : years,
                                unit.isEmpty()))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static double inMonths(String unit, double perYear) {
        return unit.isEmpty()
                ? 12 / perYear
                : switch (unit.charAt(0)) {
                    case 'd' -> 12 / 365.0;
                    case 'w' -> 12 * 7 / 365.0;
                    case 'm' -> 1;
                    default -> 12;
                };
    }

    /** Whether the text is a day or a month. */
    static boolean isDate(String text) {
        return DateText.parse(text) != null || DateText.parseMonth(text) != null;
    }

    /** Gives out the columns of the largest series of tenors among those not yet given out; by their years. */
    public static NavigableMap<Double, Field> columns(Header header, String table) {
        List<Field> free = header.others();
        List<String> names = header.fields().stream()
                .map(field -> free.contains(field) ? field.name() : "")
                .toList();
        List<Tenor> largest =
                series(names, 1).stream().max(Comparator.comparing(List::size)).orElse(List.of());
        NavigableMap<Double, Field> columns = new TreeMap<>();
        byYears(largest, Place.of(table), header.faults())
                .headMap((double) InputLimits.YEARS, true)
                .forEach((years, tenor) ->
                        columns.put(years, header.take(header.fields().get(tenor.position), Header.Content.NUMBER)));
        return columns;
    }

    /** Adds a fault for a tenor that is there twice. */
    static NavigableMap<Double, Tenor> byYears(List<Tenor> series, Place table, Faults faults) {
        NavigableMap<Double, Tenor> tenors = new TreeMap<>();
        for (Tenor tenor : series) {
            Tenor same = tenors.put(tenor.years, tenor);
            if (same != null) {
                faults.add(
                        "tenor twice",
                        () -> Message.of(
                                table,
                                ": " + Words.quote(same.name) + " and " + Words.quote(tenor.name)
                                        + " are the same tenor. Remove one."));
            }
        }
        return tenors;
    }
}
