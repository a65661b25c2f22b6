package org.cashmatch.core.input.liability;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.spelling.Units;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Words;

/** The column of what is owed, or the several that the user has chosen to add up. */
final class AmountColumns {
    private static final String AMOUNT = "amount";
    private static final List<String> ALIASES = List.of(
            "amounts", "liability", "liabilities", "cash flow", "cash flows", "cf", "cfs", "payment", "payments");

    private final List<Field> fields;

    /** @param guess whether a column of another name may be taken */
    AmountColumns(Header header, boolean guess, Monitor monitor) {
        fields =
                header.isChosen(AMOUNT) ? header.chosen(AMOUNT, Content.NUMBER) : List.of(find(header, guess, monitor));
        if (fields.stream().map(field -> Units.money(field.name())).distinct().count() > 1) {
            header.fault(
                    header.place(),
                    ": the columns "
                            + Words.choices(Field.names(fields))
                            + " do not state the same unit of money, so they cannot be added up. Convert them to one, and name them alike.");
        }
    }

    /** Takes a column of another name only where it is the one that is left: one among several may be just a part. */
    private static Field find(Header header, boolean guess, Monitor monitor) {
        List<Field> left = header.others().stream()
                .filter(field -> field.type() != Column.Type.DATE
                        && !Header.isAside(field)
                        && !field.key().matches("time|note|months?|years?"))
                .toList();
        if (header.has(AMOUNT) || header.isOff(AMOUNT) || !guess || left.isEmpty()) {
            return header.require(AMOUNT, Content.NUMBER, ALIASES.toArray(String[]::new));
        }
        List<Field> named =
                left.stream().filter(field -> bare(field).equals(AMOUNT)).toList();
        if (named.size() != 1 && left.size() > 1) {
            header.fault(
                    header.place(),
                    " has no column \"amount\", and several that could be it: " + Words.choices(Field.names(left))
                            + ". Choose one under ",
                    Setting.MAP,
                    ", as liabilities.amount=NAME, or several to add them up.");
            return left.get(0);
        }
        Field only = named.size() == 1 ? named.get(0) : left.get(0);
        if (named.size() == 1 || ALIASES.stream().map(Header::key).anyMatch(bare(only)::equals)) {
            return header.require(AMOUNT, Content.NUMBER, only.name());
        }
        monitor.warn(Message.of(
                        header.place(),
                        ": column " + Words.quote(only.name()) + " is taken for the amounts, as they stand.")
                .as(Message.Kind.ASSUMPTION));
        return header.take(only, Content.NUMBER);
    }

    private static String bare(Field field) {
        return Header.key(Units.withoutMoney(field.name()));
    }

    /** Warns where the header or a title says that the amounts are thousands or more. */
    void announceUnit(Cells cells) {
        Stream.concat(Stream.of(fields.get(0).name()), cells.titles().stream())
                .map(Units::money)
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(unit -> cells.warn(
                        fields.get(0),
                        "the amounts are in " + unit
                                + ", and are not scaled. So the cost and the units to buy come out in " + unit
                                + " too, and holdings, lots, limits on units and any budget or threshold must be given in "
                                + unit + "."));
    }

    /** NaN after a fault. Among several columns an empty cell is zero, unless all are. */
    double read(Cells cells) {
        if (fields.size() == 1 || fields.stream().allMatch(cells::isMissing)) {
            return cells.money(fields.get(0));
        }
        fields.stream()
                .filter(cells::isMissing)
                .forEach(field ->
                        cells.warn(field, "among the columns that are added up, an empty cell is read as zero."));
        double[] parts = fields.stream()
                .filter(field -> !cells.isMissing(field))
                .mapToDouble(cells::money)
                .toArray();
        return DoubleStream.of(parts).anyMatch(Double::isNaN)
                ? Double.NaN
                : DoubleStream.of(parts)
                        .mapToObj(BigDecimal::valueOf)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue();
    }
}
