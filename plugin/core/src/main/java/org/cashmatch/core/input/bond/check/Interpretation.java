package org.cashmatch.core.input.bond.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.bond.column.QuoteText;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Settles how a list is meant, once its rows are read. What the user has stated comes first, then what the list's own
 * figures show, then the ISIN, then custom. Whatever was not stated is counted among the assumptions.
 */
public final class Interpretation {
    private final List<ListedBond> bonds;
    private final BondColumns columns;
    private final Quoting quoting;
    private final @Nullable LocalDate today;
    private final BondCount assumed;
    private final Monitor monitor;
    private final Place table;

    public Interpretation(
            List<ListedBond> bonds,
            BondColumns columns,
            Quoting quoting,
            @Nullable LocalDate today,
            BondCount assumed,
            Monitor monitor) {
        this.bonds = bonds;
        this.columns = columns;
        this.quoting = quoting;
        this.today = today;
        this.assumed = assumed;
        this.monitor = monitor;
        table = columns.header.place();
    }

    /** Completes the bonds, and gives the names of those whose yields the list confirms. */
    public Set<String> settle() {
        boolean perHundred = PriceUnits.settleFace(bonds, columns, today, monitor);
        if (columns.prices.dirty != null && columns.prices.quote != null) {
            readQuotes(true, perHundred, "beside a dirty price");
        }
        bonds.forEach(bond -> PriceUnits.settleAccrued(bond, columns.prices.clean == null && !perHundred));
        new AccruedCheck(bonds, today, monitor).run(table, assumed);
        for (ListedBond bond : columns.ours ? List.<ListedBond>of() : bonds) {
            PriceUnits.settleRatio(bond, today, assumed);
            if (columns.header.isMapped("clean_price")
                    && columns.isGuessed("price", columns.prices.dirty)
                    && bond.clean > 0) {
                bond.dirty = Double.NaN;
            }
        }
        YieldCheck yields = new YieldCheck(bonds, today, perHundred, monitor);
        if (Boolean.TRUE.equals(yields.answer(YieldCheck.Question.ANNUAL))) {
            bonds.stream().filter(YieldCheck::isFrequencyOpen).forEach(bond -> bond.shown = Conventions.ANNUAL);
        }
        settle32nds(yields);
        boolean clean =
                columns.prices.quote != null && (columns.prices.dirty != null || settleKind(yields, perHundred));
        bonds.forEach(bond -> settleBid(bond, clean, perHundred));
        bonds.forEach(this::countAssumptions);
        warnOfWhatIsUnused();
        return columns.yield == null ? Set.of() : yields.confirmed(table.inColumn(columns.yield.name()), monitor);
    }

    private void settle32nds(YieldCheck yields) {
        List<ListedBond> quoted = bonds.stream()
                .filter(bond -> bond.isDated() && Double.isNaN(bond.dirty))
                .toList();
        List<Double> written = quoted.stream()
                .map(bond -> Double.isNaN(bond.quote) ? bond.clean : bond.quote)
                .filter(price -> price > 0)
                .toList();
        if (quoting.in32nds()
                || columns.ours
                || written.stream().anyMatch(price -> Double.isNaN(QuoteText.from32nds(price)))) {
            return;
        }
        long finelyWritten = written.stream()
                .filter(price -> QuoteText.rounding(price) < 1e-3 && price % 0.125 > 0)
                .count();
        Boolean shown = yields.answer(YieldCheck.Question.IN_32NDS);
        if (Boolean.TRUE.equals(shown)) {
            for (ListedBond bond : quoted) {
                bond.quote = QuoteText.from32nds(bond.quote);
                bond.clean = QuoteText.from32nds(bond.clean);
                bond.bid = QuoteText.from32nds(bond.bid);
                assumed.add("prices in 32nds (as the yields show)", bond.name);
            }
        } else if (shown == null && finelyWritten > 1) {
            monitor.warn(Message.of(
                            table,
                            ": the prices are read as decimals, but none has decimals above .317. If they are 32nds, set ",
                            Setting.IN_32NDS,
                            ".")
                    .as(Message.Kind.ASSUMPTION));
        }
    }

    /** Whether the prices that have no label are clean. */
    private boolean settleKind(YieldCheck yields, boolean perHundred) {
        Boolean stated = quoting.clean();
        if (stated != null) {
            return readQuotes(stated, perHundred, null);
        }
        Boolean shown = yields.answer(YieldCheck.Question.CLEAN);
        if (shown != null) {
            return readQuotes(shown, perHundred, "as the yields show");
        }
        Field column = Objects.requireNonNull(columns.prices.quote);
        if (columns.accrued != null || columns.prices.offers || column.key().contains("clean")) {
            return readQuotes(true, perHundred, columns.accrued != null ? "beside accrued interest" : "as quotes are");
        }
        long atStake = bonds.stream()
                .filter(bond -> bond.isDated() && bond.couponPercent > 0 && bond.quote > 0)
                .count();
        if (atStake > 0) {
            monitor.warn(Message.of(
                            table.inColumn(column.name()),
                            " is taken to include accrued interest, for " + Words.counted(atStake, "bond")
                                    + ". Published prices seldom do, and then the cost is too low. Set ",
                            Setting.PRICE_KIND,
                            " to clean or dirty.")
                    .as(Message.Kind.ASSUMPTION));
        }
        return readQuotes(false, perHundred, null);
    }

    private boolean readQuotes(boolean clean, boolean perHundred, @Nullable String why) {
        for (ListedBond bond : bonds) {
            if (why != null && bond.quote > 0 && bond.couponPercent > 0) {
                assumed.add((clean ? "a clean" : "a dirty") + " price (" + why + ")", bond.name);
            }
            bond.clean = clean ? bond.quote * (perHundred ? 1 : 100 / bond.face) : bond.clean;
            bond.dirty = clean ? bond.dirty : bond.quote;
            bond.quote = Double.NaN;
        }
        return clean;
    }

    /** A bid is quoted as the price is. Our table has both kinds of price, so it says which. */
    private void settleBid(ListedBond bond, boolean cleanQuotes, boolean perHundred) {
        Field bid = columns.mandate.bid;
        if (bid == null) {
            return;
        }
        boolean byPrice = columns.prices.dirty != null
                && !columns.isGuessed("price", columns.prices.dirty)
                && !(Double.isNaN(bond.dirty) && bond.clean > 0);
        String kind =
                columns.mandate.bidKind == null ? "" : bond.cells.getOrDefault(columns.mandate.bidKind.name(), "");
        bond.cleanBid = kind.isEmpty()
                ? cleanQuotes || columns.prices.clean != null && !byPrice
                : kind.equalsIgnoreCase("clean");
        bond.bid *= cleanQuotes && !perHundred ? 100 / bond.face : 1;
        bond.cells.put(BondColumns.BID_KIND, bond.cleanBid ? "clean" : "dirty");
        if (bond.bid > 0 && bid.type() != Column.Type.INTEGER) {
            bond.cells.put(columns.title(bid), Words.number(bond.bid));
        }
        bond.bid = columns.mandate.sales ? bond.bid : Double.NaN;
    }

    private void countAssumptions(ListedBond bond) {
        if (bond.index != null && bond.isDated() && Double.isNaN(bond.indexRatio)) {
            assumed.add("an index_ratio of 1 (divide a face amount by the true one before ordering)", bond.name);
        }
        String gaps = bond.stated.gapsIn(bond.schedule());
        if (bond.couponPercent == 0 || gaps.isEmpty()) {
            return;
        }
        boolean byIsin = bond.suggested != null && bond.shown.equals(Conventions.NONE);
        boolean shown = bond.reproduced || !bond.shown.equals(Conventions.NONE);
        assumed.add(
                gaps
                        + (byIsin
                                ? " (" + Conventions.marketOf(bond.isin) + ", by the ISIN)"
                                : shown ? " (as its figures show)" : ""),
                bond.name);
    }

    private void warnOfWhatIsUnused() {
        if (columns.ours) {
            if (!quoting.equals(Quoting.UNSTATED)) {
                monitor.note(
                        Message.of(table, " is in the standard layout, and states its prices and conventions itself."));
            }
            return;
        }
        if (quoting.clean() != null && (columns.prices.quote == null || columns.prices.dirty != null)) {
            monitor.warn(Message.of(
                    Setting.PRICE_KIND,
                    " has no effect: the headers of ",
                    table,
                    " say which prices are clean. To overrule them, choose a column for clean_price under ",
                    Setting.MAP,
                    "."));
        }
        if (today == null
                && bonds.stream().anyMatch(bond -> bond.isDated() && (bond.yield > 0 || !Double.isNaN(bond.accrued)))) {
            monitor.warn(Message.of(
                    table,
                    ": its accrued interest and yields could check how it is read, but only with ",
                    Setting.SETTLE,
                    "."));
        }
    }
}
