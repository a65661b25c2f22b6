package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.fund.flows.Grid;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.list.BondChoice;
import org.cashmatch.core.input.bond.list.BondReader;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The settings that {@link Generator} and {@link Pricer} share.
 *
 * @param <S> the class itself, which each setter returns
 */
public abstract sealed class PricingSettings<S> permits GeneratorSettings, PricerSettings {
    /** A day. */
    private static final double SHORTEST_STEP = 1.0 / 366;

    ColumnNames bondColumns = ColumnNames.NONE;
    private BondSettings bonds = new BondSettings();

    @Nullable
    LocalDate settle;

    LaterBondSet laterBonds = LaterBondSet.IF_NEEDED;
    boolean datedLater;
    CurveExtension extension = CurveExtension.FORWARD;

    List<Double> sellAfter = List.of();

    PricingSettings() {}

    /** How the bonds are quoted. */
    public S bonds(BondSettings settings) {
        bonds = settings;
        return self();
    }

    BondChoice bondChoice() {
        return bonds.choice(bondColumns, settle).withSales(!sellAfter.isEmpty());
    }

    /** {@link Setting#MAP}. */
    public S bondColumns(ColumnNames names) {
        bondColumns = names;
        return self();
    }

    /** {@link Setting#SETTLE}: today's date, which bonds that mature on a date need. Null for none. */
    public S settle(@Nullable LocalDate date) {
        settle = date;
        return self();
    }

    /** {@link Setting#LATER_BONDS}. The default is if needed. */
    public S laterBonds(LaterBondSet when) {
        laterBonds = when;
        return self();
    }

    /** {@link Setting#DATED_LATER}: gives each a scenario column, unless its {@code buy_later} says no. */
    public S datedLater(boolean all) {
        datedLater = all;
        return self();
    }

    /** {@link Setting#EXTENSION}. The default is forward. */
    public S extension(CurveExtension how) {
        extension = how;
        return self();
    }

    /**
     * {@link Setting#SELL_AFTER}: adds the bonds at whose prices the longest can be sold after so many years. None by
     * default.
     */
    public S sellAfter(double... years) {
        sellAfter = Arrays.stream(years).boxed().toList();
        return self();
    }

    abstract S self();

    void checkSellAfter() {
        for (double years : sellAfter) {
            if (!(years > 0 && years <= InputLimits.YEARS)) {
                throw new InputException(Message.of(
                        Setting.SELL_AFTER,
                        " has " + Words.number(years) + ". Give years above 0, such as 1, 2 and 5."));
            }
        }
    }

    Bonds readBonds(Table table, BondChoice choice, Monitor monitor) {
        Bonds bonds = BondReader.readTerms(table, choice, monitor).requireSettlement();
        if (datedLater && !bonds.anyDated()) {
            monitor.warn(Message.of(Setting.DATED_LATER, " has no effect: no bond matures on a date."));
        }
        return bonds;
    }

    /** The step, checked, and made exact where it is whole months but for rounding. */
    double exactStep(double step) {
        return exactStep(step, settle);
    }

    /** The same for these bonds. */
    double exactStep(double step, Bonds priced) {
        return exactStep(step, priced.bindingDate(settle));
    }

    /** The same for a settlement date that may have come with the bonds. */
    static double exactStep(double step, @Nullable LocalDate settle) {
        if (!(step >= SHORTEST_STEP && step <= InputLimits.YEARS)) {
            throw new InputException(Message.of(
                    Setting.STEP,
                    " is " + Words.number(step) + ". Give the years between dates, a day or more, such as 0.5."));
        }
        if (settle != null && !Grid.isInMonths(step)) {
            throw new InputException(Message.of(
                    Setting.STEP,
                    " is " + Words.number(step) + " years, but with a ",
                    Setting.SETTLE,
                    " it must be whole months. Use a step such as 0.25 or 0.5."));
        }
        return Grid.exactStep(step);
    }
}
