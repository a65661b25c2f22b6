package org.cashmatch.core.input.bond.column;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;

/**
 * The US Treasury's FedInvest price file, under the header that it lacks as downloaded. Its coupons are fractions, its
 * dates have the month first, and a buy price of 0 means "not on sale".
 */
public record FedInvestTable(Table file) implements Table {
    /** What its columns hold. */
    static final ColumnNames NAMES = ColumnNames.NONE
            .with("bond", "cusip")
            .with("maturity", "maturity_date")
            .with("coupon_fraction", "rate")
            .with("clean_price", "buy");

    static final String TYPE = "security_type";

    private static final List<String> HEADER =
            List.of("cusip", TYPE, "rate", "maturity_date", "call_date", "buy", "sell", "end_of_day");

    private static final Pattern TYPES = Pattern.compile("(?i)(MARKET BASED )?(BILL|NOTE|BOND|TIPS|FRN)");

    static boolean fits(Header header) {
        List<String> keys = header.fields().stream().map(Field::key).toList();
        return keys.equals(HEADER.stream().map(Header::key).toList())
                || header.isHeaderless() && keys.size() == HEADER.size();
    }

    /** Whether a row is of such a file. If not, that is a fault. */
    public static boolean check(Cells cells, Field type) {
        boolean known = TYPES.matcher(cells.text(type, "")).matches();
        if (!known) {
            cells.fault(
                    type,
                    "is not a type of security in a FedInvest price file. If the table is no such file, give"
                            + " it a header row: bond, maturity, coupon_percent, price.");
        }
        return known;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Column> columns() {
        List<Column> unnamed = file.columns();
        return IntStream.range(0, HEADER.size())
                .mapToObj(i -> new Column(HEADER.get(i), unnamed.get(i).type()))
                .toList();
    }

    @Override
    public OptionalLong rowCount() {
        return file.rowCount();
    }

    @Override
    public Rows open() {
        return file.open();
    }

    @Override
    public ReadOptions options() {
        ReadOptions options = file.options();
        return options.dateOrder() == ReadOptions.DateOrder.DETECT
                ? options.copy().dateOrder(ReadOptions.DateOrder.MONTH_FIRST)
                : options;
    }
}
