package org.cashmatch.core.api;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.curve.CurveReader;
import org.cashmatch.core.input.curve.Quotation;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.market.yields.Replay;
import org.cashmatch.core.market.yields.YieldChoice;
import org.cashmatch.core.market.yields.YieldPaths;
import org.cashmatch.core.market.yields.YieldSource;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/** The settings of {@link Pricer}. */
public final class PricerSettings extends PricingSettings<PricerSettings> {
    private final CurveSettings quoted = new CurveSettings();
    private @Nullable Double step;
    private List<String> indices = List.of();

    /** {@link Setting#MAP}, for {@code scenario}, {@code time}, {@code month}, {@code probability} and each index. */
    public PricerSettings yieldColumns(ColumnNames names) {
        quoted.columns(names);
        return this;
    }

    /** {@link Setting#YIELD_KIND}. It must be stated, except for the Academy's layout. */
    public PricerSettings kind(YieldKind parOrZero) {
        quoted.kind(parOrZero);
        return this;
    }

    /** {@link Setting#YIELD_UNIT}. It must be stated where the yields' size does not show it. */
    public PricerSettings unit(YieldUnit written) {
        quoted.unit(written);
        return this;
    }

    /** {@link Setting#COMPOUNDING}. It must be stated for zero yields; par yields are otherwise taken as semiannual. */
    public PricerSettings compounding(Compounding often) {
        quoted.compounding(often);
        return this;
    }

    /**
     * {@link Setting#STEP}: the years between the dates that are kept. With null, paths that are monthly are thinned to half
     * a year, and others keep their step.
     */
    public PricerSettings step(@Nullable Double years) {
        step = years;
        return this;
    }

    /**
     * {@link Setting#INDEX}: columns to keep as indices, beside {@code inflation} and those that bonds are linked to.
     */
    public PricerSettings indices(String... columns) {
        indices = Arrays.stream(columns).map(String::strip).toList();
        return this;
    }

    /** Refuses settings that are out of range. */
    public void validate() {
        checkSellAfter();
        if (step != null) {
            exactStep(step);
        }
        if (quoted.kind == YieldKind.PAR && quoted.compounding == Compounding.CONTINUOUS) {
            throw Quotation.continuousPar();
        }
    }

    YieldChoice choice() {
        return new YieldChoice(
                quoted.choice(), step == null ? null : exactStep(step), extension == CurveExtension.ZERO, indices);
    }

    /** The yields of a history from the settlement date on, or else of a vendor's paths. */
    YieldSource read(Table yields, @Nullable Bonds bonds, Monitor monitor) {
        if (!YieldPaths.isHistory(yields, choice())) {
            return new YieldPaths(yields, choice(), bonds == null ? List.of() : bonds.indices(), monitor);
        }
        if (!indices.isEmpty()) {
            throw new InputException(Message.of(
                    Setting.INDEX,
                    " is set, but " + yields.name()
                            + " is a history of curves, which holds no index. Leave the setting out."));
        }
        LocalDate today = bonds == null ? settle : bonds.settle();
        return new Replay(
                CurveReader.history(yields, quoted.choice(), monitor),
                today,
                step == null ? null : exactStep(step, today),
                extension == CurveExtension.ZERO,
                monitor);
    }

    @Override
    PricerSettings self() {
        return this;
    }
}
