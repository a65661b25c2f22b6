package org.cashmatch.core.api;

import java.util.Locale;
import java.util.Objects;
import org.cashmatch.core.frontier.Sweep;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;

/** The settings of {@link FrontierSweep}. The parameter that is swept is left unset. */
public final class FrontierSettings {
    /** What each point makes least. */
    public enum Minimize {
        /** Over alpha or the threshold. */
        COST,
        /** Over the budget or alpha. */
        CVAR,
        /** Over the budget or the threshold. */
        BPOE
    }

    /** What differs from point to point. */
    public enum Parameter {
        BUDGET,
        ALPHA,
        THRESHOLD
    }

    private static final int MOST_POINTS = 1000;

    final MatchSettings shared;

    @Nullable
    ColumnNames freshColumns;

    private final Targets targets = new Targets();
    private Minimize minimize = Minimize.BPOE;
    private Parameter sweep = Parameter.BUDGET;
    private @Nullable Double from;
    private @Nullable Double to;
    private int points = 20;

    public FrontierSettings(MatchSettings shared) {
        this.shared = shared;
    }

    /** "Minimize" (--minimize cost|cvar|bpoe). Default bPOE. */
    public FrontierSettings minimize(Minimize figure) {
        minimize = figure;
        return this;
    }

    /** "Sweep" (--sweep budget|alpha|threshold). Default budget. */
    public FrontierSettings sweep(Parameter parameter) {
        sweep = parameter;
        return this;
    }

    /** "From" (--from): the first value. Unless it is set, the range in which the risk moves gives it. */
    public FrontierSettings from(double value) {
        from = value;
        return this;
    }

    /** "To" (--to): the last value. Unless it is set, the range in which the risk moves gives it. */
    public FrontierSettings to(double value) {
        to = value;
        return this;
    }

    /** "Points" (--points): how many equally spaced values, both ends included. Default 20. */
    public FrontierSettings points(int count) {
        points = count;
        return this;
    }

    /** "Budget" (--budget): needed for least CVaR or bPOE, unless it is swept. */
    public FrontierSettings budget(double cost) {
        targets.budget = cost;
        return this;
    }

    /** "Alpha" (--alpha): the level of VaR and CVaR, unless it is swept. Default 0.9. */
    public FrontierSettings alpha(double level) {
        targets.alpha = level;
        return this;
    }

    /** "Largest bPOE" (--max-bpoe): for least cost over the threshold, in place of alpha. */
    public FrontierSettings maxBpoe(double probability) {
        targets.maxBpoe = probability;
        return this;
    }

    /** "Threshold" (--threshold): the loss that is tolerated, unless it is swept. Default 0. */
    public FrontierSettings threshold(double loss) {
        targets.threshold = loss;
        return this;
    }

    /** "Columns" (--map fresh.OURS=THEIRS). Unless set, the fresh scenarios are read as the fitted ones are. */
    public FrontierSettings freshColumns(ColumnNames names) {
        freshColumns = names;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        Parameter idle =
                switch (minimize) {
                    case COST -> Parameter.BUDGET;
                    case CVAR -> Parameter.THRESHOLD;
                    case BPOE -> Parameter.ALPHA;
                };
        if (sweep == idle) {
            throw new InputException(Message.of(
                    Setting.SWEEP,
                    " is " + word(sweep) + ", on which the plan of least " + word(minimize)
                            + " does not depend. Sweep another parameter, or change ",
                    Setting.MINIMIZE,
                    "."));
        }
        switch (sweep) {
            case BUDGET -> refuseFixed(targets.budget, Setting.BUDGET);
            case THRESHOLD -> refuseFixed(targets.threshold, Setting.THRESHOLD);
            case ALPHA -> {
                refuseFixed(targets.alpha, Setting.ALPHA);
                refuseFixed(targets.maxBpoe, Setting.MAX_BPOE);
            }
        }
        checkEnd(Setting.FROM, from);
        checkEnd(Setting.TO, to);
        int fewest = from != null && from.equals(to) ? 1 : 2;
        Ranges.require(points >= fewest && points <= MOST_POINTS, Setting.POINTS, points, "from 2 to " + MOST_POINTS);
        aim();
    }

    private void refuseFixed(@Nullable Double value, Setting setting) {
        if (value != null) {
            throw new InputException(Message.of(
                    setting,
                    " cannot be set while " + word(sweep) + " is swept. Remove it, and give the range with ",
                    Setting.FROM,
                    " and ",
                    Setting.TO,
                    "."));
        }
    }

    private void checkEnd(Setting setting, @Nullable Double value) {
        if (value != null) {
            switch (sweep) {
                case BUDGET -> Ranges.budget(setting, value, shared.sells());
                case ALPHA -> Ranges.belowOne(setting, value);
                case THRESHOLD -> Ranges.amount(setting, value);
            }
        }
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    Aim aim() {
        Aim.Figure minimized = Aim.Figure.valueOf(minimize.name());
        return sweep == Parameter.BUDGET ? targets.aimWithoutBudget(minimized) : targets.aim(minimized, shared);
    }

    Sweep.Range range() {
        return new Sweep.Range(
                Aim.Swept.valueOf(sweep.name()),
                Objects.requireNonNullElse(from, Double.NaN),
                Objects.requireNonNullElse(to, Double.NaN),
                points);
    }
}
