package org.cashmatch.core.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.Attempt;
import org.cashmatch.core.planning.Planner;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.risk.Confidence;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap plan whose true CVaR, in the distribution that the scenarios were drawn from, is within the threshold
 * with a given confidence. A limit on bPOE is the same promise at {@code alpha = 1 - limit}.
 *
 * <p>The plan is fitted to one half of the scenarios, and made safer until the other half bounds its CVaR below the
 * threshold. Safer plans have lower risks and lower bounds, so a plan that breaks the limit can pass only if the bound
 * errs for the one that just meets it: the several tries spend the confidence of one.
 *
 * <p>There are two ways to be safer. A margin below the threshold adds the same money to every date. That does little
 * for the few dates with huge purchases, where a fit leaves room for just the worst scenario that it saw. Widening the
 * fitted scenarios adds money in proportion to each date's risk, and about halves what the promise costs.
 */
public final class Promise {
    /** An optimiser's summary, then what the promise rests on. */
    public static final List<Column> COLUMNS = Summary.join(
            Summary.COLUMNS,
            Summary.numbers("", List.of("confidence", "cvar_bound", "margin", "widening")),
            List.of(Column.integer("held_back")));

    /** With so many scenarios in the tail, of both halves together, the promise adds little to the cost. */
    public static final int AMPLE_TAIL = 1000;

    /** The first widening is the first of these over the fitted tail, plus the second over its square root. */
    private static final double FOR_OVERFIT = 8;

    private static final double FOR_CHANCE = 1.3;
    private static final double WIDEST_START = 0.5;

    /** A margin of this share of the largest liability costs too little to be worth a new fit. */
    private static final double SMALL_MARGIN = 0.002;

    private static final double WIDER = 1.25;
    private static final int MOST_TRIES = 12;
    private static final int MOST_WIDENINGS = 3;

    private final Planner whole;
    private final Aim aim;
    private final double confidence;
    private final Monitor monitor;
    private final Half fitted;
    private final Half heldBack;
    private final double tail;

    private Planner planner;
    private double widening;
    private double margin;
    private double bound = Double.NaN;
    private double spent;

    /** Whether the plan is the one that trades nothing at an uncertain price. */
    private boolean riskless;

    /** Refuses scenarios that are too few. The aim is one of least cost, with a tail above 0. */
    public Promise(Fund fund, Aim aim, double confidence, Monitor monitor) {
        this.aim = aim;
        this.confidence = confidence;
        this.monitor = monitor;
        double[] probabilities = fund.probabilities();
        tail = (1 - aim.levels().alpha())
                / Arrays.stream(probabilities).map(p -> p * p).sum();
        if (tail < fewestInTail(confidence) * (1 - 1e-9)) {
            throw new InputException(Message.of(
                    Setting.CONFIDENCE,
                    " " + Words.number(confidence) + " needs " + fewestInTail(confidence)
                            + " scenarios in the tail, and"
                            + " these put " + Figures.rounded(tail, 3) + " there. Use "
                            + scenariosFor(fewestInTail(confidence), probabilities.length) + " scenarios or more; with "
                            + scenariosFor(AMPLE_TAIL, probabilities.length) + " the promise costs much less."));
        }
        List<Half> halves = Half.split(probabilities);
        fitted = halves.get(0);
        heldBack = halves.get(1);
        whole = new Planner(fund, monitor);
        widening = Math.min(WIDEST_START, FOR_OVERFIT / (tail / 2) + FOR_CHANCE / Math.sqrt(tail / 2));
        planner = whole.solving(fitted.widened(whole.model(), widening, monitor));
    }

    /** The fewest scenarios in the tail, of both halves together, that can bear out this confidence. */
    public static int fewestInTail(double confidence) {
        double stricter = Math.pow(Confidence.normalQuantile(confidence) / Confidence.normalQuantile(0.95), 2);
        return 2 * (int) Math.round(Confidence.FEWEST_IN_TAIL * Math.max(1, stricter));
    }

    private String scenariosFor(int inTail, int given) {
        return Words.count(BigDecimal.valueOf(Math.min(1e15, given * (inTail / tail) * (1 - 1e-9)))
                .round(new MathContext(2, RoundingMode.CEILING))
                .longValue());
    }

    /** Searches as {@link #search} does, and reports in full. */
    public Outcome solve(double seconds) {
        Attempt attempt = search(seconds);
        return attempt.outcome(describe(attempt, COLUMNS), monitor);
    }

    /** Searches for so many seconds, which may be infinite. The plan is measured on all scenarios. Call it once. */
    public Attempt search(double seconds) {
        for (int tries = 1; ; tries++) {
            // A search among lots takes all the time that it is given, and most promises need three tries or fewer.
            int shares = whole.model().lots().restrict() ? Math.max(2, 4 - tries) : 1;
            Attempt attempt = planner.attempt(goal(), aim.levels(), (seconds - spent) / shares);
            spent += attempt.seconds();
            Attempt.Measured found = attempt.found();
            if (found == null) {
                return ended(attempt, attempt.status(), withMargin(attempt.reason()), null);
            }
            if (passesOrIsMadeSafer(found, tries)) {
                Attempt best = risklessIfCheaper(found.plan().cost(), seconds).orElse(attempt);
                return ended(best, best.status(), Message.NONE, best.found());
            }
            if (spent >= seconds || tries == MOST_TRIES) {
                boolean late = spent >= seconds;
                Message reason = Message.of(
                        "The search ended before the held-back scenarios bore out a plan. Raise ",
                        late ? Setting.TIME_LIMIT : "the number of scenarios",
                        ", or lower ",
                        Setting.CONFIDENCE,
                        ".");
                return ended(attempt, late ? Status.TIME_LIMIT : Status.UNPROVEN, reason, null);
            }
        }
    }

    private boolean passesOrIsMadeSafer(Attempt.Measured found, int tries) {
        LossDistribution unseen = heldBack.of(found.risk().losses().values(), monitor);
        Verdict verdict = Verdict.of(found.plan(), unseen, aim, confidence, monitor);
        bound = verdict.bound();
        if (verdict.passes()) {
            return true;
        }
        double excess = verdict.excess();
        if (verdict.outlier() && excess > SMALL_MARGIN * whole.model().scale() && tries <= MOST_WIDENINGS) {
            widening *= Math.pow(WIDER, tries);
            planner = whole.solving(fitted.widened(whole.model(), widening, monitor));
        } else {
            // The bound falls by about as much as the margin rises. Later tries go further, so that the search ends.
            margin += (1 + 0.05 * tries * tries) * (excess + 10 * found.risk().tolerance());
        }
        return false;
    }

    /** Where taking risk gains less than its margin costs, the plan that takes none is the cheaper one. */
    private Optional<Attempt> risklessIfCheaper(double cost, double seconds) {
        LossModel certain = margin > 0 && !whole.model().lots().restrict()
                ? Riskless.partOf(whole.model()).orElse(null)
                : null;
        // Most often there is no such plan. The solver says so at once, where a planner would go on to search for why.
        if (certain == null
                || !(new Optimiser(certain, monitor).solve(aim.goal(), seconds - spent) instanceof Answer.Found found)
                || certain.cost(found.decision()) >= cost) {
            return Optional.empty();
        }
        Planner safe = whole.solving(certain);
        Attempt attempt = safe.attempt(aim.goal(), aim.levels(), seconds - spent);
        spent += attempt.seconds();
        Attempt.Measured measured = attempt.found();
        if (measured == null) {
            return Optional.empty();
        }
        riskless = true;
        planner = safe;
        margin = 0;
        widening = 0;
        bound = measured.risk().distribution().largest();
        return Optional.of(attempt);
    }

    /** The goal of the last try. */
    public Goal goal() {
        return aim.with(Aim.Swept.THRESHOLD, aim.levels().threshold() - margin).goal();
    }

    /** What the last try solved. */
    public LossModel model() {
        return planner.model();
    }

    private Message withMargin(Message reason) {
        return margin == 0
                ? reason
                : Message.of(
                        Setting.CONFIDENCE,
                        " needs a margin of " + Figures.brief(margin) + " below the threshold. ",
                        reason);
    }

    private Attempt ended(Attempt last, Status status, Message reason, Attempt.@Nullable Measured found) {
        return new Attempt(last.fund(), last.goal(), last.levels(), status, reason, spent, found);
    }

    /** Says what the search did, and gives its summary in a layout that holds {@link #COLUMNS}. */
    public Summary describe(Attempt attempt, List<Column> columns) {
        Summary summary = attempt.summary(columns);
        summary.put("confidence", confidence).put("held_back", Integer.valueOf(heldBack.size()));
        if (attempt.found() == null) {
            return summary;
        }
        attempt.explain(monitor);
        summary.put("cvar_bound", bound).put("margin", margin).put("widening", widening);
        if (riskless) {
            monitor.note(
                    Message.of("The plan trades nothing at an uncertain price, so it has no risk. In these scenarios"
                            + " such trades gain less than it costs to keep the limit with "
                            + Figures.percent(confidence) + " confidence."));
            return summary;
        }
        monitor.note(Message.of("To keep the limit with " + Figures.percent(confidence)
                        + " confidence, the plan is fitted"
                        + " to " + Words.count(fitted.size()) + " scenarios, spread "
                        + Figures.rounded(100 * widening, 2) + "% wider"
                        + (margin > 0 ? ", with " + Figures.brief(margin) + " to spare" : "") + ". The other "
                        + Words.count(heldBack.size()) + " bear it out."
                        + (tail < AMPLE_TAIL * (1 - 1e-9)
                                ? " With "
                                        + scenariosFor(
                                                AMPLE_TAIL, attempt.fund().probabilities().length)
                                        + " scenarios the promise would cost less."
                                : ""))
                .as(Message.Kind.ROUTINE));
        return summary;
    }
}
