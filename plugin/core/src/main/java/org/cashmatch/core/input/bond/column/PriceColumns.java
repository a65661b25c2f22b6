package org.cashmatch.core.input.bond.column;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.jspecify.annotations.Nullable;

/** The columns of today's prices, by what their headers say of accrued interest. */
public final class PriceColumns {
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
        "ask price quantity min",
        "buy",
        "mid price",
        "price mid",
        "mid",
        "px mid",
        "last price",
        "px last",
        "close price",
        "closing price",
        "market price"
    };
    private static final Pattern NO_OFFER = Pattern.compile("0[.,0]*|--.*");
    private static final String DIRTY = "(price)?(dirty|full|gross|invoice|allin)(price)?|pxdirty.*";

    public final @Nullable Field dirty;
    public final @Nullable Field clean;

    /** Its header does not say. Beside a dirty price it is clean. */
    public final @Nullable Field quote;

    /** Whether the prices are a dealer's offers, of which a list may lack some. */
    public final boolean offers;

    private final boolean published;

    PriceColumns(BondColumns columns, boolean needed) {
        Header header = columns.header;
        clean = header.find("clean_price", Content.NUMBER, "price clean", "clean");
        Field price = header.find("price", Content.NUMBER, "dirty price", "price dirty", "full price", "price %");
        Field labelled = header.isMapped("price") ? null : BondColumns.first(header.matching(DIRTY));
        boolean unpriced = price == null
                && clean == null
                && labelled == null
                && !header.isChosen("price")
                && !header.isChosen("clean_price");
        price = unpriced ? header.find("price", Content.NUMBER, OFFERS) : price;
        offers = columns.fedInvest || unpriced && price != null;
        if (needed && unpriced && price == null) {
            header.missing("\"price\" or \"clean_price\"", "price or clean_price");
        }
        boolean saysDirty = price != null && (price.key().matches(DIRTY) || clean != null && labelled == null);
        dirty = saysDirty ? price : labelled;
        quote = saysDirty || clean != null ? null : price;
        published = offers || columns.isGuessed("price", dirty) || columns.isGuessed("clean_price", clean);
    }

    /** Whether a publisher has no price for this row. Under our own headers, N/A is rather a slip. */
    public boolean isUnpriced(Cells cells) {
        if (!published) {
            return false;
        }
        boolean saysNone = false;
        for (Field field : Arrays.asList(dirty, clean, quote)) {
            String text = cells.text(field, "");
            if (QuoteText.isNothing(text) || offers && NO_OFFER.matcher(text).matches()) {
                saysNone = true;
            } else if (!text.isEmpty()) {
                return false;
            }
        }
        return offers || saysNone;
    }
}
