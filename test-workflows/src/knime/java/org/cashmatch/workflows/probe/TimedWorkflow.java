package org.cashmatch.workflows.probe;

import static org.cashmatch.workflows.report.TimingReport.EVALUATOR;
import static org.cashmatch.workflows.report.TimingReport.FIRST_READING;
import static org.cashmatch.workflows.report.TimingReport.GENERATOR;
import static org.cashmatch.workflows.report.TimingReport.KNIME_READS;
import static org.cashmatch.workflows.report.TimingReport.KNIME_READS_OWN;
import static org.cashmatch.workflows.report.TimingReport.KNIME_WRITES;
import static org.cashmatch.workflows.report.TimingReport.MEASURES;
import static org.cashmatch.workflows.report.TimingReport.OPTIMISER;
import static org.cashmatch.workflows.report.TimingReport.PRICER;
import static org.cashmatch.workflows.report.TimingReport.SECOND_READING;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cashmatch.workflows.report.TimingReport;
import org.cashmatch.workflows.report.TimingReport.Cancel;
import org.cashmatch.workflows.report.TimingReport.Lap;
import org.knime.core.node.NodeFactory;

/** Adds nodes to the case study's reader and generator in the workflow "Cancel", and times them one at a time. */
final class TimedWorkflow {
    private static final List<String> BONDS =
            List.of("6M", "1Y", "2Y", "3Y", "4Y", "5Y", "10Y", "15Y", "20Y", "25Y", "30Y");
    private static final List<String> TENORS = List.of("1Y", "5Y", "10Y", "30Y");

    /** Each cancel needs a run up to its phase, so late phases and short ones are left to the stopwatch. */
    private static final double LATEST_CANCEL = 10;

    private static final double SHORTEST_PHASE = 0.05;

    private final Workflow workflow;
    private final List<Lap> laps = new ArrayList<>();
    private final List<Cancel> cancels = new ArrayList<>();

    TimedWorkflow(Workflow workflow) {
        this.workflow = workflow;
    }

    TimingReport time(int scenarios, int yieldPaths, int runs) throws Exception {
        TimedNode files = new TimedNode("Reader", workflow.node("Case study"));
        TimedNode generator =
                new TimedNode(GENERATOR, workflow.node("Scenarios")).set(model -> model.addInt("count", scenarios));
        TimedNode writer = add(KNIME_WRITES, BareNodes.writer(scenarios, BONDS));
        TimedNode reader = add(KNIME_READS, BareNodes.reader()).input(1, generator, 2);
        TimedNode optimiser = add(OPTIMISER, "cvarconstraint.CvarConstraint");
        TimedNode evaluator = evaluator(EVALUATOR, optimiser).input(3, generator, 2);
        TimedNode ownReader = add(KNIME_READS_OWN, BareNodes.reader()).input(1, writer, 1);
        TimedNode first = evaluator(FIRST_READING, optimiser).input(3, writer, 1);
        TimedNode second = evaluator(SECOND_READING, optimiser).input(3, writer, 1);
        for (TimedNode node : List.of(optimiser.input(3, generator, 2), evaluator, first, second)) {
            node.input(1, generator, 1).input(2, files, 2);
        }
        files.run();
        for (int run = 0; run < runs; run++) {
            writer.reset();
            for (TimedNode node : List.of(generator, reader, optimiser, evaluator, writer, ownReader, first, second)) {
                laps.add(node.run());
            }
        }
        writer.run();
        cancel(first, last(FIRST_READING));
        writer.reset();
        cancel(evaluator, last(EVALUATOR));
        cancel(optimiser, last(OPTIMISER));
        timeMeasures(generator);
        cancel(generator, last(GENERATOR));
        generator.reset();
        timePricer(files, yieldPaths);
        return new TimingReport(laps, cancels);
    }

    /** Takes a bond's prices for losses, which gives it as many rows as the scenario table has. */
    private void timeMeasures(TimedNode generator) throws Exception {
        TimedNode measures = add(MEASURES, "measures.TailRisk")
                .input(1, generator, 2)
                .set(model -> {
                    model.addString("column", "30Y");
                    model.addBoolean("column_is_present", true);
                    model.addDouble("threshold", 100);
                });
        laps.add(measures.run());
        cancel(measures, last(MEASURES));
    }

    private void timePricer(TimedNode files, int paths) throws Exception {
        TimedNode yields = add("Yields", BareNodes.writer(paths, TENORS));
        yields.run();
        TimedNode pricer = add(PRICER, "pricer.YieldPricer")
                .input(1, files, 1)
                .input(2, yields, 1)
                .set(model -> Map.of("kind", "ZERO", "unit", "PERCENT", "compounding", "ANNUAL")
                        .forEach(model::addString));
        laps.add(pricer.run());
        cancel(pricer, last(PRICER));
    }

    /** Cancels the node once in each phase of the lap: in its middle, or as late as is allowed. */
    private void cancel(TimedNode node, Lap lap) throws InterruptedException {
        double start = 0;
        for (Map.Entry<String, Double> phase : lap.phases().entrySet()) {
            if (start < LATEST_CANCEL && phase.getValue() >= SHORTEST_PHASE) {
                double into = Math.min(phase.getValue() / 2, LATEST_CANCEL - start);
                cancels.add(new Cancel(lap.node(), phase.getKey(), node.cancel(phase.getKey(), into)));
            }
            start += phase.getValue();
        }
    }

    private TimedNode evaluator(String name, TimedNode optimiser) throws Exception {
        return add(name, "evaluator.PlanEvaluator").input(4, optimiser, 1);
    }

    private Lap last(String node) {
        return laps.stream()
                .filter(lap -> lap.node().equals(node))
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    private TimedNode add(String name, String factory) throws Exception {
        return add(name, Workflow.factory("org.cashmatch.nodes." + factory + "NodeFactory"));
    }

    private TimedNode add(String name, NodeFactory<?> factory) throws Exception {
        return new TimedNode(name, workflow.add(factory));
    }
}
