package org.cashmatch.core.planning;

import org.cashmatch.core.fund.Assembly;
import org.cashmatch.core.fund.Fund;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Solver;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.ojalgo.SecondOpinion;
import org.cashmatch.core.result.Levels;
import org.cashmatch.core.result.Outcome;
import org.cashmatch.core.result.Plan;
import org.cashmatch.core.result.Risk;
import org.cashmatch.core.result.Summary;
import org.cashmatch.core.solver.Answer;
import org.cashmatch.core.solver.Optimiser;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Assembles a fund's problem once, and solves it for one goal after another. */
public final class Planner {
    /** Losses, their sorted copy, and the ledger's present period. */
    static final int RESULT_BYTES_A_SCENARIO = 100;

    private final Fund fund;
    private final Monitor monitor;
    private final Assembly assembly;

    private final LossModel model;
    private @Nullable Optimiser optimiser;

    public Planner(Fund fund, Monitor monitor) {
        this.fund = fund;
        this.monitor = monitor;
        assembly = Assembly.of(fund, monitor);
        model = assembly.model();
        requireHeap(1);
    }

    private Planner(Planner other, LossModel model) {
        fund = other.fund;
        monitor = other.monitor;
        assembly = other.assembly;
        this.model = model;
    }

    /** A planner of the same problem, which may solve while this one does. */
    public Planner twin() {
        requireHeap(2);
        return new Planner(this, model);
    }

    /** A planner that fits the same decisions to other scenarios, and measures its plans on the fund's own. */
    public Planner solving(LossModel other) {
        return new Planner(this, other);
    }

    private void requireHeap(int solves) {
        Heap.require(
                solves * (Optimiser.workingBytes(model) + (long) RESULT_BYTES_A_SCENARIO * fund.probabilities().length),
                "Solving for " + Words.counted(model.scenarios(), "scenario") + " of "
                        + Words.counted(model.periods().size(), "period"));
    }

    public LossModel model() {
        return model;
    }

    /** No plan costs less. */
    public double leastCost() {
        return assembly.leastCost();
    }

    /** Solves within so many seconds, which may be infinite, and reports in full. */
    public Outcome solve(Goal goal, Levels levels, double seconds) {
        Attempt attempt = attempt(goal, levels, seconds);
        attempt.explain(monitor);
        ThinTail.of(attempt).map(ThinTail::warning).ifPresent(monitor::warn);
        return attempt.outcome(attempt.summary(Summary.COLUMNS), monitor);
    }

    /** Made on first use, so that making it counts as solving. */
    private Optimiser optimiser() {
        if (optimiser == null) {
            optimiser = new Optimiser(model, monitor);
        }
        return optimiser;
    }

    public Attempt attempt(Goal goal, Levels levels, double seconds) {
        long start = System.nanoTime();
        Answer answer = fund.rules().solver() == Solver.OJALGO
                ? new SecondOpinion(model, optimiser(), monitor).solve(goal, seconds)
                : optimiser().solve(goal, seconds);
        double taken = (System.nanoTime() - start) / 1e9;
        Status unfinished = Double.isFinite(seconds) ? Status.TIME_LIMIT : Status.UNPROVEN;
        if (answer instanceof Answer.Found found) {
            monitor.progress("Measuring the risk", 0);
            Plan plan = new Plan(fund, assembly.trades(found.decision()), monitor);
            Attempt.Measured measured = new Attempt.Measured(plan, new Risk(plan, levels, monitor), found);
            return new Attempt(
                    fund, goal, levels, found.proven() ? Status.OPTIMAL : unfinished, Message.NONE, taken, measured);
        }
        if (answer instanceof Answer.Infeasible infeasible) {
            Message why = Explanations.ofNoPlan(optimiser(), infeasible, assembly, model, fund);
            return new Attempt(fund, goal, levels, Status.INFEASIBLE, why, taken, null);
        }
        return new Attempt(fund, goal, levels, unfinished, Explanations.ofStop(answer, model.lots()), taken, null);
    }
}
