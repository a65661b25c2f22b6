package org.cashmatch.core.input.bond.check;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cashmatch.core.input.bond.PriceChecks;
import org.cashmatch.core.input.bond.column.BondColumns;
import org.cashmatch.core.input.bond.column.QuoteText;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Brings a list's prices and accrued interest to our units: a bond's face, and for a linked one indexed principal. */
public final class PriceUnits {
    /** No bond is sold in pieces above this that are not a round sum. */
    private static final double LARGEST_ODD_FACE = 10_000;

    /** An index ratio this near to 1 is only rounding, or another day's interest. */
    private static final double NO_INDEXATION = 1e-3;

    private PriceUnits() {}

    /**
     * Drops a guessed face that is really a position, and tells whether the prices that have no label are for 100 of
     * face, not for a unit.
     */
    static boolean settleFace(List<ListedBond> bonds, BondColumns columns, @Nullable LocalDate today, Monitor monitor) {
        boolean perHundred = bonds.stream().anyMatch(bond -> bond.face != 100)
                && implausible(bonds, today, bond -> bond.face / 100) < implausible(bonds, today, bond -> 1);
        Field face = columns.face;
        if (face != null && columns.isGuessed("face", face)) {
            boolean position = perHundred || bonds.stream().anyMatch(PriceUnits::isPosition);
            bonds.forEach(bond -> bond.face = position ? 100 : bond.face);
            Message reading = position
                    ? Message.of(
                            " is not what the prices are for, so a unit is 100 of face. To read it as face, choose "
                                    + BondColumns.choice("face", face) + " under ",
                            Setting.MAP,
                            ".")
                    : Message.of(" is read as face.");
            monitor.note(Message.of(columns.header.place().inColumn(face.name()), reading)
                    .as(Message.Kind.ASSUMPTION));
        }
        return perHundred;
    }

    private static boolean isPosition(ListedBond bond) {
        return Double.isNaN(bond.face)
                || bond.face > LARGEST_ODD_FACE && !Words.number(bond.face).matches("(1|2|25|5)0+");
    }

    private static long implausible(
            List<ListedBond> bonds, @Nullable LocalDate today, ToDoubleFunction<ListedBond> scale) {
        return bonds.stream()
                .filter(listed -> {
                    LocalDate due = listed.maturity.date();
                    LocalDate day = today != null || due == null ? today : due.minusYears(20);
                    double price =
                            (Double.isNaN(listed.dirty) ? listed.quote : listed.dirty) * scale.applyAsDouble(listed);
                    return PriceChecks.isImplausible(listed.bond(day).promisedPayments(day), price);
                })
                .count();
    }

    /**
     * Sets what the row shows of accrued interest, for 100 of face: its own figure, or else its dirty price less its
     * clean one. A linked bond's dirty price and interest are in money, and so show its index ratio too.
     */
    static void settleAccrued(ListedBond bond, boolean perUnit) {
        double scale = 100 / bond.face;
        bond.accrued *= perUnit ? scale : 1;
        double ratio = bond.indexRatio;
        if (bond.index != null) {
            double implied = (bond.dirty * scale - bond.accrued) / bond.clean;
            ratio = Double.isNaN(implied) ? ratio : implied;
            bond.accrued = bond.accrued == 0 ? Double.NaN : bond.accrued / (Double.isNaN(ratio) ? 1 : ratio);
            bond.accruedRounding *= 2;
        }
        if (Math.abs(bond.accrued) > 2 * bond.couponPercent) {
            bond.accrued = Double.NaN; // It is a position's, in money.
        }
        if (Double.isNaN(bond.accrued) && bond.index == null) {
            bond.accrued = bond.dirty * scale - bond.clean;
            bond.accruedRounding = QuoteText.rounding(bond.dirty) * scale + QuoteText.rounding(bond.clean);
        }
    }

    /** A linked bond with a clean price costs that and real interest. Its dirty price gives the index ratio. */
    static void settleRatio(ListedBond bond, @Nullable LocalDate today, BondCount assumed) {
        if (bond.index != null && bond.indexRatio > 0 && bond.dirty > 0 && Double.isNaN(bond.clean)) {
            assumed.add("a dirty price that is for 100 of indexed principal", bond.name);
        }
        if (bond.index == null || Double.isNaN(bond.clean) || Double.isNaN(bond.dirty)) {
            return;
        }
        double indexed = bond.dirty;
        bond.dirty = Double.NaN;
        double real = bond.bond(today).price().orElse((bond.clean + bond.accrued) * bond.face / 100);
        boolean inMoney = Math.abs(indexed / real - 1) > NO_INDEXATION && indexed != bond.clean * (bond.face / 100);
        if (Double.isNaN(bond.indexRatio) && inMoney) {
            bond.indexRatio = Math.rint(1e5 * indexed / real) / 1e5;
            assumed.add("an index ratio (from the dirty price)", bond.name);
        }
    }

    /**
     * Whether it is one of the old linked gilts, whose clean prices are in money. Their ISINs are from before 2005.
     * Without one, they show by a price of over twice their face that the dirty price does not index again.
     */
    public static boolean hasEightMonthLag(ListedBond bond) {
        boolean inMoney = bond.clean > 200 && Math.abs(bond.dirty - bond.clean - bond.accrued) < 0.01;
        return bond.index != null && (bond.isin.isEmpty() ? inMoney : bond.isin.matches("GB00\\d{8}"));
    }
}
