package org.cashmatch.core.input.bond.list;

import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.jspecify.annotations.Nullable;

/** The columns of today's prices, by what their headers say of accrued interest. */
final class PriceColumns {
    private static final String[] OFFERS = {
        "ask price",
        "price ask",
        "asked price",
        "ask",
        "asked",
        "offer price",
        "offer",
        "px ask",
        "buy price",
        "ask price quantity min"
    };
    private static final String DIRTY = "(price)?(dirty|full|gross|invoice|allin)(price)?|pxdirty.*";

    final @Nullable Field dirty;
    final @Nullable Field clean;

    /** Its header does not say. Beside a dirty price it is clean. */
    final @Nullable Field quote;

    /** Whether the prices are a dealer's offers, of which a list may lack some. */
    final boolean offers;

    PriceColumns(BondColumns columns, boolean needed) {
        Header header = columns.header;
        clean = header.find("clean_price", Content.NUMBER, "price clean", "clean");
        Field price = header.find("price", Content.NUMBER, "dirty price", "price dirty", "full price");
        Field labelled = columns.isChosen("price") ? null : BondColumns.first(columns.matching(DIRTY));
        boolean unpriced = price == null
                && clean == null
                && labelled == null
                && !columns.isChosen("price")
                && !columns.isChosen("clean_price");
        price = unpriced ? header.find("price", Content.NUMBER, OFFERS) : price;
        offers = columns.fedInvest || unpriced && price != null;
        if (needed && unpriced && price == null) {
            header.missing("\"price\" or \"clean_price\"", "price or clean_price");
        }
        boolean saysDirty =
                price != null && (Header.key(price.name()).matches(DIRTY) || clean != null && labelled == null);
        dirty = saysDirty ? price : labelled;
        quote = saysDirty || clean != null ? null : price;
    }
}
