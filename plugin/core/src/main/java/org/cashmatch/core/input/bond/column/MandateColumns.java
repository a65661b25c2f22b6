package org.cashmatch.core.input.bond.column;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.SaleTerms;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the fund has added to a list: holdings, limits and terms of sale. Where the run allows no sales, the
 * columns about them are only passed on.
 */
public final class MandateColumns {
    private static final Set<String> YES = Set.of("y", "yes", "true", "1");
    private static final Set<String> NO = Set.of("n", "no", "false", "0");

    /** Our names for the columns about sales that the user has chosen, under which they are passed on. */
    final Map<Field, String> titles = new LinkedHashMap<>();

    public final @Nullable Field bid;
    public final @Nullable Field bidKind;
    public final boolean sales;
    private final @Nullable Field heldUnits;
    private final @Nullable Field maxUnits;
    private final @Nullable Field defaultPercent;
    private final @Nullable Field buyLater;
    private final @Nullable Field saleCost;
    private final @Nullable Field maySell;

    MandateColumns(BondColumns columns, boolean sales) {
        Header header = columns.header;
        this.sales = sales;
        heldUnits = header.find("held_units", Content.NUMBER, "units held");
        maxUnits = header.find("max_units", Content.NUMBER, "maximum units");
        defaultPercent = header.find("default_percent", Content.NUMBER, "default rate %");
        buyLater = header.find("buy_later", Content.TEXT);
        saleCost = ofSales(columns, "sale_cost_percent");
        maySell = ofSales(columns, "may_sell");
        bid = ofSales(columns, "bid_price");
        bidKind = columns.peek(BondColumns.BID_KIND);
    }

    private @Nullable Field ofSales(BondColumns columns, String ourName) {
        Field field = columns.peek(ourName);
        if (field != null && columns.header.isMapped(ourName)) {
            titles.put(field, ourName);
        }
        return field == null && sales ? columns.header.find(ourName, Content.TEXT) : field;
    }

    public double heldUnits(Cells cells) {
        return units(cells, heldUnits, 0, "Give the units that the fund owns.");
    }

    /** All but the bid, which is read as the prices are. */
    public Mandate read(Cells cells) {
        double cap = units(
                cells,
                maxUnits,
                Double.POSITIVE_INFINITY,
                "Give the most that may be bought, or leave the cell empty for no cap.");
        double haircut = percent(cells, defaultPercent, 0, "Give the percent of each payment that is lost a year.");
        return new Mandate(heldUnits(cells), cap, haircut, sales ? sale(cells) : SaleTerms.USUAL);
    }

    public boolean holds(Cells cells) {
        return cells.attempt(() -> heldUnits(cells), 1.0) > 0;
    }

    private SaleTerms sale(Cells cells) {
        double cost = percent(cells, saleCost, Double.NaN, "Give the percent of the price that a sale costs.");
        String may = Header.key(cells.text(maySell, "yes"));
        if (maySell != null && !YES.contains(may) && !NO.contains(may)) {
            cells.fault(maySell, "is not known. Write yes or no, or leave the cell empty.");
        }
        return new SaleTerms(
                YES.contains(may),
                Double.isNaN(cost) ? OptionalDouble.empty() : OptionalDouble.of(cost),
                OptionalDouble.empty());
    }

    public Bond.BuyLater buyLater(Cells cells, boolean hasPrice) {
        if (buyLater == null) {
            return Bond.BuyLater.UNSTATED;
        }
        Bond.BuyLater later =
                switch (Header.key(cells.text(buyLater, ""))) {
                    case "" -> Bond.BuyLater.UNSTATED;
                    case "yes", "true", "1" -> Bond.BuyLater.YES;
                    case "no", "false", "0" -> Bond.BuyLater.NO;
                    case "only" -> Bond.BuyLater.ONLY;
                    default -> {
                        cells.fault(buyLater, "is not known. Write yes, no or only, or leave the cell empty.");
                        yield Bond.BuyLater.UNSTATED;
                    }
                };
        if (later == Bond.BuyLater.ONLY && hasPrice) {
            cells.fault(buyLater, "does not go with a price for today. Remove the price, or write yes.");
        }
        return later;
    }

    private static double units(Cells cells, @Nullable Field field, double fallback, String remedy) {
        double units = cells.number(field, fallback);
        if (field != null && units < 0) {
            cells.fault(field, "is negative. " + remedy);
        }
        return units;
    }

    private static double percent(Cells cells, @Nullable Field field, double fallback, String remedy) {
        double percent = cells.percent(field, fallback);
        if (field != null && (percent < 0 || percent > 100)) {
            cells.fault(field, "is not from 0 to 100. " + remedy);
        }
        return percent;
    }
}
