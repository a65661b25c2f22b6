package org.cashmatch.core.ojalgo;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.program.Formulation;
import org.cashmatch.core.lp.program.LinearProgram;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.solver.Remark;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/**
 * Solves the whole linear program with ojAlgo, which gets no hint from our solver. Its decision is the answer, once it
 * is seen to keep every limit. Our solver then works too, so that the user hears whether the two agree; and where there
 * is no optimum it names the cause, which ojAlgo cannot.
 */
public final class SecondOpinion {
    /** ojAlgo needs about ten seconds for so many rows, or entries, and its time grows faster than they do. */
    private static final int SLOW_ROWS = 5_000;

    private static final int SLOW_ENTRIES = 100_000;

    /** With this many times as many it would take hours. */
    private static final int HOPELESS = 10;

    /** It keeps each entry as a BigDecimal in a map, and copies them. */
    private static final int BYTES_AN_ENTRY = 400;

    /** Optima agree within this share of the figure or the model's scale; for a bPOE, of 1. */
    private static final double AGREEMENT = 1e-6;

    /** Where a decision misses its limit on risk by rounding or by a tie, it aims this share of the scale below. */
    private static final double MARGIN = 1e-8;

    /** This share of the budget is held back, so that rounding does not overspend it. */
    private static final double BUDGET_MARGIN = 1e-12;

    private final LossModel model;
    private final Optimiser ours;
    private final Monitor monitor;

    /** @param ours of the same model. Where the answer is that none exists, it can explain why */
    public SecondOpinion(LossModel model, Optimiser ours, Monitor monitor) {
        this.model = model;
        this.ours = ours;
        this.monitor = monitor;
    }

    /** What ojAlgo says, and its decision where that keeps every limit. */
    private record Finding(
            Optimisation.State state,
            double value,
            @Nullable Candidate candidate) {}

    /** @param seconds the time limit, which may be infinite */
    public Answer solve(Goal goal, double seconds) {
        Deadline deadline = new Deadline(monitor, seconds);
        Finding theirs = ask(goal, clearOfBudget(goal), seconds);
        Goal stricter = stricter(goal);
        if (theirs.state().isOptimal() && theirs.candidate() == null && !stricter.equals(goal) && !deadline.isLate()) {
            theirs = ask(goal, stricter, deadline.secondsLeft());
        }
        Candidate candidate = theirs.candidate();
        // Out of time, ojAlgo may call anything optimal.
        if (deadline.isLate()) {
            return candidate == null
                    ? new Answer.Stopped(true)
                    : found(candidate, Double.POSITIVE_INFINITY, Set.of(Remark.OUT_OF_TIME));
        }
        Answer own = ours.solve(goal, deadline.secondsLeft());
        if (candidate != null && !(own instanceof Answer.Unbounded) && !isChoiceAmongEquals(own)) {
            return compared(goal, candidate, theirs.state().isOptimal(), own);
        }
        if (agreesWithoutDecision(goal, theirs, own)) {
            monitor.note("ojAlgo and the built-in solver agree.");
        } else {
            monitor.warn("ojAlgo gave no second opinion that holds: " + describe(theirs)
                    + ". This answer is the built-in solver's.");
        }
        return own;
    }

    private Finding ask(Goal goal, Goal aimedAt, double seconds) {
        if (goal instanceof Goal.LeastBpoe && model.lots().restrict()) {
            throw new InputException(Message.of(
                    "Least bPOE with limits on lots is no linear program, so ojAlgo cannot solve it. Set ",
                    Setting.SOLVER,
                    " to auto, or minimize CVaR."));
        }
        Formulation formulation = new Formulation(model, aimedAt);
        requireSmall(formulation.program());
        formulation.remarks().forEach(monitor::note);
        Optimisation.Result result = OjAlgoRun.solve(formulation.program(), seconds, monitor);
        Candidate candidate = null;
        if (result.getState().isFeasible() && result.getState() != Optimisation.State.UNBOUNDED) {
            double[] values = formulation.decision(result.toRawCopy1D());
            if (Arrays.stream(values).allMatch(Double::isFinite)) {
                double[] decision =
                        Candidate.tidied(model, values, formulation.units().quantity());
                candidate = new Candidate(model, goal, decision, monitor);
            }
        }
        return new Finding(
                result.getState(),
                result.getValue(),
                candidate != null && candidate.keepsAllLimits() ? candidate : null);
    }

    private void requireSmall(LinearProgram program) {
        long entries = program.rows() > HOPELESS * SLOW_ROWS
                ? 0
                : IntStream.range(0, program.rows())
                        .mapToLong(row -> program.row(row).size())
                        .sum();
        double slowness = Math.max(program.rows() / (double) SLOW_ROWS, entries / (double) SLOW_ENTRIES);
        String size = "The whole linear program has " + Words.counted(program.rows(), "row")
                + (entries > SLOW_ENTRIES ? " and " + Words.count(entries) + " entries" : "");
        if (slowness > HOPELESS) {
            throw new InputException(Message.of(
                    size + ", too many for ojAlgo. Set ",
                    Setting.SOLVER,
                    " to auto, use fewer scenarios, or export it as MPS for a larger solver."));
        }
        Heap.require(BYTES_AN_ENTRY * entries, "Solving with ojAlgo");
        if (slowness > 1) {
            monitor.warn(Message.of(
                    size + ", so ojAlgo may take many minutes. Fewer scenarios or ",
                    Setting.TIME_LIMIT,
                    " shorten that."));
        }
    }

    private static Goal clearOfBudget(Goal goal) {
        if (goal instanceof Goal.LeastCvar least) {
            return new Goal.LeastCvar(least.alpha(), slightlyLess(least.budget()));
        }
        return goal instanceof Goal.LeastBpoe least
                ? new Goal.LeastBpoe(least.threshold(), slightlyLess(least.budget()))
                : goal;
    }

    private static double slightlyLess(double budget) {
        return budget * (1 - BUDGET_MARGIN * Math.signum(budget));
    }

    private Goal stricter(Goal goal) {
        double margin = MARGIN * model.scale();
        if (goal instanceof Goal.LeastCost least) {
            return new Goal.LeastCost(least.alpha(), least.threshold() - margin);
        }
        return goal instanceof Goal.LeastCostWithinBpoe least
                ? new Goal.LeastCostWithinBpoe(least.maxBpoe(), least.threshold() - margin)
                : goal;
    }

    /** Many decisions have a bPOE of 0 or 1, and the program does not say which of them is meant. */
    private static boolean isChoiceAmongEquals(Answer answer) {
        return answer instanceof Answer.Found found
                && (found.remarks().contains(Remark.BPOE_IS_ZERO)
                        || found.remarks().contains(Remark.BPOE_IS_ONE));
    }

    private Answer compared(Goal goal, Candidate theirs, boolean calledOptimal, Answer own) {
        if (!(own instanceof Answer.Found found)) {
            monitor.warn("ojAlgo's answer keeps every limit, but the built-in solver found none to compare it with.");
            return found(theirs, Double.POSITIVE_INFINITY, Set.of());
        }
        double value = new Candidate(model, goal, found.decision(), monitor).value();
        double size = goal instanceof Goal.LeastBpoe ? 1 : Math.max(model.scale(), Math.abs(value));
        double worse = (theirs.value() - value) / size;
        String figures =
                Figures.rounded(theirs.value(), 10) + ", and the built-in solver " + Figures.rounded(value, 10) + ".";
        boolean agree = worse <= AGREEMENT && -worse <= AGREEMENT + found.gap();
        if (agree) {
            monitor.note(Message.of("ojAlgo finds " + figures).as(Message.Kind.ROUTINE));
        } else {
            monitor.warn("The solvers differ: ojAlgo finds " + figures);
        }
        double gap = Math.max(0, found.gap() + worse);
        boolean proven = agree && (calledOptimal || found.proven());
        return new Answer.Found(
                theirs.decision(), gap, proven, proven ? found.shadowPrices() : noShadowPrices(), Set.of());
    }

    private Answer found(Candidate candidate, double gap, Set<Remark> remarks) {
        return new Answer.Found(candidate.decision(), gap, false, noShadowPrices(), remarks);
    }

    private double[] noShadowPrices() {
        return Answer.Found.noShadowPrices(model.periods().size());
    }

    /** The program of least bPOE always has an optimum: 1 where there is no decision, or a limit that none reaches. */
    private static boolean agreesWithoutDecision(Goal goal, Finding theirs, Answer own) {
        if (own instanceof Answer.Stopped) {
            return false;
        } else if (goal instanceof Goal.LeastBpoe) {
            double least = own instanceof Answer.Unbounded unbounded
                    ? unbounded.limit()
                    : own instanceof Answer.Found found && found.remarks().contains(Remark.BPOE_IS_ZERO) ? 0 : 1;
            return theirs.state().isOptimal() && Math.abs(theirs.value() - least) <= AGREEMENT;
        }
        return own instanceof Answer.Infeasible && theirs.state() == Optimisation.State.INFEASIBLE
                || own instanceof Answer.Unbounded && theirs.state() == Optimisation.State.UNBOUNDED;
    }

    private static String describe(Finding finding) {
        return switch (finding.state()) {
            case INFEASIBLE -> "it calls the problem infeasible";
            case UNBOUNDED -> "it calls the problem unbounded";
            default -> finding.state().isFeasible() ? "its answer does not stand the check" : "it found no answer";
        };
    }
}
