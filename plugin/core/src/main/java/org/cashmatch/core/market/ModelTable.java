package org.cashmatch.core.market;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.cashmatch.core.text.Words;

/** A rate model as a table of {@code parameter} and {@code value}. */
public final class ModelTable {
    public static final List<Column> COLUMNS = List.of(Column.text("parameter"), Column.number("value"));

    private final Header header;
    private final Field name;
    private final Field value;

    /** Checks the columns, without reading a row. */
    public ModelTable(Table table, ColumnNames names, Monitor monitor) {
        header = new Header(table, names, monitor);
        name = header.require("parameter", Header.Content.TEXT, "name");
        value = header.require("value", Header.Content.NUMBER);
        header.check();
    }

    /** The five parameters of the two factors. */
    public static Table of(RateModel model) {
        TableBuilder table = new TableBuilder("model", COLUMNS);
        EnumSet.range(RateParameter.MEAN_REVERSION, RateParameter.CORRELATION)
                .forEach(parameter -> table.row(parameter.key(), model.get(parameter)));
        return table.build();
    }

    /** The model of a table, which must describe each factor that it has in full. */
    public static RateModel read(Table table, ColumnNames names, Monitor monitor) {
        ModelTable columns = new ModelTable(table, names, monitor);
        Map<RateParameter, Double> values = columns.values();
        RateModel model = RateModel.ROUND.with(values);
        boolean second = model.hasTwoFactors()
                || !values.containsKey(RateParameter.VOLATILITY_2)
                        && (values.containsKey(RateParameter.MEAN_REVERSION_2)
                                || values.containsKey(RateParameter.CORRELATION));
        List<String> missing = EnumSet.range(
                        RateParameter.MEAN_REVERSION, second ? RateParameter.CORRELATION : RateParameter.VOLATILITY)
                .stream()
                .filter(parameter -> !values.containsKey(parameter))
                .map(RateParameter::key)
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    Message.of(Place.of(table.name()), " lacks " + Words.list(missing) + ". Add a row for each."));
        }
        return model;
    }

    private Map<RateParameter, Double> values() {
        Map<RateParameter, Double> values = new EnumMap<>(RateParameter.class);
        try (Cells cells = header.open("Reading the rate model")) {
            while (cells.next()) {
                String key = Header.key(cells.text(name));
                RateParameter parameter = Arrays.stream(RateParameter.values())
                        .filter(each -> Header.key(each.key()).equals(key))
                        .findFirst()
                        .orElse(null);
                double number =
                        parameter == RateParameter.RATE_DRIFT_PERCENT ? cells.percent(value) : cells.fraction(value);
                if (parameter == null) {
                    cells.fault(
                            name,
                            "is no parameter. Write one of "
                                    + Words.list(Arrays.stream(RateParameter.values())
                                            .map(RateParameter::key)
                                            .toList()) + ".");
                } else if (values.put(parameter, number) != null) {
                    cells.fault(name, "is given twice. Remove one row.");
                } else if (!Double.isNaN(number) && !parameter.allows(number)) {
                    cells.fault(value, "does not suit " + parameter.key() + ". " + parameter.remedy());
                }
            }
        }
        header.faults().throwIfAny();
        return values;
    }
}
