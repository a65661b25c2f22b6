package org.cashmatch.core.fund.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.fund.orders.Orders.Order;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.cell.When;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a plan, ours or one that a user has edited: {@code time} or {@code date}, {@code bond} and {@code units}; for a sale, also {@code bought_time} and {@code sold_as}. */
public final class PlanReader {
    private final Header header;

    private final @Nullable Field time;
    private final @Nullable Field date;
    private final Field bond;
    private final Field units;
    private final @Nullable Field faceAmount;
    private final @Nullable Field point;
    private final @Nullable Field bought;
    private final @Nullable Field soldAs;

    private PlanReader(Table table, ColumnNames names, Monitor monitor) {
        header = new Header(table, names, monitor);

        time = header.find("time", Content.YEARS_OR_DATE, "year", "years");
        // A reader gives a column that is empty throughout any type, so the type is checked only where a cell is read.
        date = header.find("date", Content.TEXT);
        if (time == null && date == null) {
            header.missing("\"time\" or \"date\"", "time or date");
        }
        bond = header.require("bond", Content.TEXT, "name", "cusip", "isin");
        units = header.require("units", Content.NUMBER, "quantity");
        faceAmount = header.find("face_amount", Content.NUMBER);
        point = header.find("point", Content.TEXT);
        bought = header.find("bought_time", Content.TEXT);
        soldAs = header.find("sold_as", Content.TEXT);
        header.check();
    }

    /** Checks the columns, without reading a row. */
    public static void checkColumns(Table table, ColumnNames names, Monitor monitor) {
        new PlanReader(table, names, monitor);
    }

    /** The rows whose units are not zero. */
    public static Orders read(Table table, ColumnNames names, Monitor monitor) {
        return new PlanReader(table, names, monitor).read();
    }

    private Orders read() {
        List<Order> orders = new ArrayList<>();
        String firstPoint = null;
        try (Cells cells = header.open("Reading the plan")) {
            while (cells.next()) {
                firstPoint = firstPoint == null ? cells.text(point, "") : firstPoint;
                if (point != null && !cells.text(point, "").equals(firstPoint)) {
                    cells.fault(point, "is another point of a frontier than the first row's. Keep the rows of one.");
                }
                Order order = order(cells);
                if (order.units() != 0) {
                    orders.add(order);
                }
            }
        }
        header.faults().throwIfAny();
        return new Orders(
                orders,
                new Orders.Headings(
                        name(time, "time"),
                        name(date, "date"),
                        bond.name(),
                        units.name(),
                        name(bought, "bought_time"),
                        name(soldAs, "sold_as")));
    }

    private static String name(@Nullable Field field, String ours) {
        return field == null ? ours : field.name();
    }

    private Order order(Cells cells) {
        When when = time != null && (cells.isMissing(date) || !cells.isMissing(time)) ? cells.when(time) : null;
        LocalDate day = date != null && (time == null || !cells.isMissing(date)) ? cells.date(date) : null;
        double count = cells.number(units);
        When purchase = bought == null || cells.isMissing(bought) ? null : cells.when(bought);
        if (count > 0 && (purchase != null || !cells.isMissing(soldAs))) {
            cells.fault(units, "is above zero, but the row has the cells of a sale. A sale has negative units.");
        }
        return new Order(
                cells.place(),
                when,
                day,
                cells.text(bond),
                count,
                cells.number(faceAmount, Double.NaN),
                purchase,
                cells.text(soldAs, ""));
    }
}
