package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.Locale;
import org.cashmatch.core.input.bond.check.Quoting;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** How a list of bonds is quoted, where the list does not show it. Every operation that reads bonds takes these. */
public final class BondSettings {
    /** Whose conventions hold for coupons, accrued interest and ex-dividend days. */
    public enum Market {
        /** The list's own figures decide, and then each bond's ISIN. */
        UNSTATED,
        US_TREASURY,
        US_CORPORATE,
        UK_GILT,
        EURO_GOVERNMENT
    }

    /** What a column {@code price} holds. */
    public enum PriceKind {
        /** The list's other columns decide; failing that it is dirty. */
        UNSTATED,
        /** Accrued interest is still to be added. */
        CLEAN,
        /** Accrued interest is included. */
        DIRTY
    }

    private Market market = Market.UNSTATED;
    private PriceKind priceKind = PriceKind.UNSTATED;
    private boolean in32nds;

    /** "Market" (--market). A column of the list beats it. */
    public BondSettings market(Market conventions) {
        market = conventions;
        return this;
    }

    /** "Price kind" (--price-kind clean|dirty). */
    public BondSettings priceKind(PriceKind kind) {
        priceKind = kind;
        return this;
    }

    /** "Prices in 32nds" (--in-32nds): 98.314 is 98 and 31.5/32. A price such as 98-31+ needs no setting. */
    public BondSettings in32nds(boolean quotedSo) {
        in32nds = quotedSo;
        return this;
    }

    BondChoice choice(ColumnNames names, @Nullable LocalDate settle) {
        return BondChoice.of(names, settle)
                .quoted(new Quoting(
                        market == Market.UNSTATED
                                ? null
                                : market.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        priceKind == PriceKind.UNSTATED ? null : priceKind == PriceKind.CLEAN,
                        in32nds));
    }
}
