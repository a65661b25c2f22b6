package org.cashmatch.core.ojalgo;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.SpareThreads;
import org.cashmatch.core.lp.program.LinearProgram;
import org.cashmatch.core.lp.program.LinearProgram.Relation;
import org.cashmatch.core.lp.program.LinearProgram.Unknown;
import org.cashmatch.core.lp.program.Sum;
import org.cashmatch.core.machine.Deadline;
import org.cashmatch.core.machine.Parallel;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Hands a linear program to ojAlgo. That knows no monitor, so it works on a thread of its own, which is watched. */
final class OjAlgoRun {
    private static final int WATCH_MILLIS = 50;

    /** ojAlgo has so long to hand over its best solution once its time is up. */
    private static final double GRACE_SECONDS = 1;

    /** The digits to which a search for whole numbers closes its gap. */
    private static final int GAP_DIGITS = 7;

    static {
        // Without this, ojAlgo greets unknown hardware on standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private OjAlgoRun() {}

    /** @param seconds the time limit, which may be infinite */
    static Optimisation.Result solve(LinearProgram program, double seconds, Monitor monitor) {
        Deadline grace = new Deadline(monitor, seconds + GRACE_SECONDS);
        ExpressionsBasedModel model = model(program, monitor);
        if (Double.isFinite(seconds)) {
            model.options.time_abort = (long) Math.max(1, 1000 * seconds);
        }
        FutureTask<Optimisation.Result> task = new FutureTask<>(model::minimise);
        Thread worker = new Thread(task, "CashMatch ojAlgo");
        worker.setDaemon(true);
        worker.start();
        try {
            while (!grace.isLate()) {
                monitor.progress("Solving with ojAlgo", 0);
                try {
                    return task.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    continue;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            monitor.warn("ojAlgo failed: " + e.getCause());
        } finally {
            // Its own pool of threads heeds the limits, and the worker heeds the interrupt.
            model.options.time_abort = 0;
            model.options.iterations_abort = 0;
            task.cancel(true);
        }
        return Optimisation.Result.of(Optimisation.State.FAILED);
    }

    /**
     * Only the search for whole numbers works on several threads, which are ojAlgo's own. A host cannot count those, so
     * there it gets one, in place of the caller's, which waits.
     */
    static IntegerStrategy search() {
        int threads = SpareThreads.lent().isPresent() ? 1 : Parallel.threads();
        return IntegerStrategy.DEFAULT
                .withGapTolerance(NumberContext.of(GAP_DIGITS))
                .withParallelism(() -> threads);
    }

    private static ExpressionsBasedModel model(LinearProgram program, Monitor monitor) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.integer(search());
        for (int j = 0; j < program.columns(); j++) {
            Unknown column = program.column(j);
            Variable variable = model.addVariable(column.name()).integer(column.whole());
            if (Double.isFinite(column.lower())) {
                variable.lower(column.lower());
            }
            if (Double.isFinite(column.upper())) {
                variable.upper(column.upper());
            }
        }
        add(model, "objective", program.objective()).weight(1);
        for (int i = 0; i < program.rows(); i++) {
            monitor.checkCancelled();
            Sum sum = program.row(i);
            Expression row = add(model, program.rowName(i), sum).upper(-sum.constant());
            if (program.relation(i) == Relation.ZERO) {
                row.lower(-sum.constant());
            }
        }
        return model;
    }

    private static Expression add(ExpressionsBasedModel model, String name, Sum sum) {
        Expression expression = model.addExpression(name);
        for (int term = 0; term < sum.size(); term++) {
            expression.add(model.getVariable(sum.column(term)), sum.coefficient(term));
        }
        return expression;
    }
}
