package org.cashmatch.core.decision;

import java.util.Arrays;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.ojalgo.SecondOpinion;
import org.cashmatch.core.planning.Aim;
import org.cashmatch.core.planning.Attempt;
import org.cashmatch.core.planning.ThinTail;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.solver.Remark;
import org.cashmatch.core.text.Figures;
import org.cashmatch.core.text.Words;

/** Solves a user's own problem for one goal, and tells what the user should know of the answer. */
public final class Decider {
    /** Losses and their sorted copy. */
    private static final int RESULT_BYTES_A_SCENARIO = 60;

    /** A decision whose losses are this many times the scale, or that share of it, is sought again at their size. */
    private static final double WRONG_SCALE = 1000;

    /** A tail with fewer scenarios than this for each variable in use is easy to flatter. */
    private static final int TAIL_FOR_EACH_VARIABLE = 7;

    private final OwnProblem problem;
    private final Aim aim;
    private final Solver solver;
    private final Monitor monitor;
    private final Deadline deadline;

    /**
     * @param aim its budget is infinite where there is none
     * @param seconds the time limit, which runs from now and may be infinite
     */
    public Decider(OwnProblem problem, Aim aim, Solver solver, double seconds, Monitor monitor) {
        this.problem = problem;
        this.aim = aim;
        this.solver = solver;
        this.monitor = monitor;
        deadline = new Deadline(monitor, seconds);
    }

    public Decision decide() {
        boolean leastCost = aim.minimized() == Aim.Figure.COST;
        if (!problem.hasCosts() && (leastCost || Double.isFinite(aim.budget()))) {
            throw new InputException(Message.of(
                    leastCost ? Message.of(Setting.MINIMIZE, " is cost") : Message.of(Setting.BUDGET, " is set"),
                    ", but no variable has a cost. Give a table of variables with a column \"cost\"; to seek the"
                            + " most return, a variable's cost is minus its expected return."));
        }
        LossScale scale = new LossScale(problem.model(1));
        double threshold = aim.minimized() == Aim.Figure.CVAR ? 0 : aim.levels().threshold();
        LossModel model = problem.model(scale.expected(leastCost ? Double.POSITIVE_INFINITY : aim.budget(), threshold));
        Heap.require(
                Optimiser.workingBytes(model) + (long) RESULT_BYTES_A_SCENARIO * model.scenarios(),
                "Solving for " + Words.counted(model.scenarios(), "scenario"));
        Answer answer = solve(model);
        if (answer instanceof Answer.Found found && deadline.secondsLeft() > 0) {
            double size = scale.of(found.decision());
            if (size > 0 && Math.max(size / model.scale(), model.scale() / size) > WRONG_SCALE) {
                LossModel rescaled = problem.model(size);
                if (solve(rescaled) instanceof Answer.Found again && (again.proven() || !found.proven())) {
                    return found(rescaled, again);
                }
            }
        }
        return answer instanceof Answer.Found found ? found(model, found) : without(model, answer);
    }

    private Answer solve(LossModel model) {
        Optimiser optimiser = new Optimiser(model, monitor);
        return solver == Solver.OJALGO
                ? new SecondOpinion(model, optimiser, monitor).solve(aim.goal(), deadline.secondsLeft())
                : optimiser.solve(aim.goal(), deadline.secondsLeft());
    }

    private Decision without(LossModel model, Answer answer) {
        Causes causes = new Causes(model, problem.constraintNames(), deadline);
        Status status;
        Message reason;
        if (answer instanceof Answer.Infeasible infeasible) {
            status = Status.INFEASIBLE;
            reason = causes.infeasible(infeasible);
        } else if (answer instanceof Answer.Unbounded unbounded) {
            status = Status.UNBOUNDED;
            reason = causes.unbounded(aim.goal(), unbounded);
        } else if (((Answer.Stopped) answer).late()) {
            status = Status.TIME_LIMIT;
            reason = Message.of("The time limit passed before any decision was found. Raise ", Setting.TIME_LIMIT, ".");
        } else {
            status = Status.UNPROVEN;
            reason = Message.of("Rounding stopped the search before it found a decision. Look for columns or"
                    + " constraints that nearly repeat one another, or that differ in size by many powers of ten.");
        }
        return new Decision(problem.losses(), model, aim, status, reason, deadline.secondsTaken(), null);
    }

    private Decision found(LossModel model, Answer.Found found) {
        double taken = deadline.secondsTaken();
        monitor.progress("Measuring the risk", 0);
        Risk risk = new Risk(model, found.decision(), aim.levels(), monitor);
        boolean late = found.remarks().contains(Remark.OUT_OF_TIME);
        found.remarks().forEach(this::tell);
        if (!found.proven()) {
            monitor.warn(Attempt.unproven("decision", found.gap(), late));
        }
        doubt(model, found.decision(), risk);
        Status status = found.proven() ? Status.OPTIMAL : late ? Status.TIME_LIMIT : Status.UNPROVEN;
        Decision.Chosen chosen = new Decision.Chosen(found.decision(), found.gap(), risk);
        return new Decision(problem.losses(), model, aim, status, Message.NONE, taken, chosen);
    }

    private void tell(Remark remark) {
        switch (remark) {
            case AIMS_BELOW_THRESHOLD ->
                monitor.note("Losses that equal the threshold count toward bPOE, so the decision aims just below it.");
            case BPOE_IS_ONE ->
                monitor.warn(Message.of(
                        "No decision has a bPOE below 1: even the least expected loss reaches the threshold. Raise ",
                        Setting.THRESHOLD,
                        ", or loosen the limits."));
            case BPOE_IS_ZERO ->
                monitor.note("A bPOE of 0 can be had in these scenarios. This is "
                        + (problem.hasCosts() ? "the cheapest" : "one") + " decision that keeps every loss"
                        + " below the threshold.");
            default -> {} // The warning that a decision is not proven says the rest.
        }
    }

    private void doubt(LossModel model, double[] decision, Risk risk) {
        long used = Arrays.stream(decision).filter(value -> value != 0).count();
        if (used == 0) {
            monitor.warn(Message.of(
                    "Every variable is 0: nothing obliges the decision to do anything. For a portfolio, set ",
                    Setting.SUM,
                    " to 1, or add constraints."));
        }
        double tail = ThinTail.tail(aim.goal(), risk);
        double held = tail * risk.distribution().effectiveSize();
        if (model.scenarios() > 1 && tail < 1 && held < TAIL_FOR_EACH_VARIABLE * used) {
            monitor.warn("The tail holds only " + Figures.rounded(held, 3) + " scenarios, for "
                    + Words.counted(used, "variable") + " in use. If the scenarios are a sample, the true risk is"
                    + " likely to be above the figures shown. Use more, and test the decision on fresh ones.");
        }
    }
}
