package org.cashmatch.core.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.text.Words;

/** Draws the paths of a rate model, each step from its exact distribution, and prices bonds along them. */
public final class Simulation {
    private static final String PHASE = "Generating scenarios";

    /** By the number of factors, from 1. */
    private static final int[] NUMBERS_A_POLYNOMIAL = {64, 256};

    private final RateFactors factors;
    private final List<Bond> bonds;
    private final double step;
    private final PricePolynomial[][] polynomials;

    /** Prepares to price at least one bond of the market at the end of each of so many periods of {@code step} years. */
    Simulation(TodaysMarket market, List<Bond> bonds, RateModel model, double step, int periods, Monitor monitor) {
        this.bonds = bonds;
        this.step = step;
        factors = model.factors();
        LocalDate settle = market.bonds().settle();
        long numbers = bonds.stream()
                .mapToLong(bond ->
                        (2L + factors.count()) * bond.promisedPayments(settle).size()
                                + NUMBERS_A_POLYNOMIAL[factors.count() - 1])
                .sum();
        Heap.require(Double.BYTES * numbers * periods, "Generating scenarios" + size(periods));
        HullWhite nominal = new HullWhite(market.curve(), factors, model.driftPercent() / 100);
        polynomials = new PricePolynomial[periods][bonds.size()];
        monitor.progress(PHASE, 0);
        Parallel.forEach(periods, period -> {
            double time = TimeGrid.time(step, period + 1);
            Arrays.setAll(polynomials[period], bond -> {
                monitor.checkCancelled();
                return new PricePolynomial(nominal, time, CashFlows.of(bonds.get(bond), settle, time));
            });
        });
    }

    /** The bytes of heap that so many scenarios take. */
    public long bytes(int count) {
        return Scenarios.bytes(count, polynomials.length, bonds.size());
    }

    /** So many scenarios. A seed gives the same random numbers under any model. */
    public Scenarios draw(int count, long seed, Monitor monitor) {
        Heap.require(bytes(count), "Generating " + Words.count(count) + " scenarios" + size(polynomials.length));
        int blocks = ByScenario.blockCount(count);
        List<Shocks> shocks = shocks(blocks, seed);
        double[][][][] prices = new double[polynomials.length][bonds.size()][blocks][];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(blocks, block -> {
            fill(
                    prices,
                    block,
                    Math.min(ByScenario.BLOCK, count - block * ByScenario.BLOCK),
                    shocks.get(block),
                    monitor);
            monitor.progress(PHASE, (double) done.incrementAndGet() / blocks);
        });
        return Scenarios.equallyLikely(
                step,
                bonds.stream().map(Bond::name).toList(),
                Arrays.stream(prices)
                        .map(byBond ->
                                Arrays.stream(byBond).map(ByScenario::ofBlocks).toList())
                        .toList());
    }

    private String size(int periods) {
        return " of " + Words.count(periods) + " periods and " + Words.count(bonds.size()) + " bonds";
    }

    private List<Shocks> shocks(int blocks, long seed) {
        double[] deviations = new double[factors.count()];
        double[][] covariances = new double[deviations.length][deviations.length];
        for (int i = 0; i < factors.count(); i++) {
            deviations[i] = factors.deviation(i, step);
            for (int j = 0; j < i; j++) {
                covariances[i][j] = factors.covariance(i, j, step);
            }
        }
        return Shocks.forBlocks(blocks, seed, deviations, covariances);
    }

    private void fill(double[][][][] prices, int block, int size, Shocks shocks, Monitor monitor) {
        double[][] x = new double[factors.count()][ByScenario.BLOCK];
        PricePolynomial.States states = new PricePolynomial.States(x, factors.count(), size);
        for (int period = 0; period < polynomials.length; period++) {
            monitor.checkCancelled();
            for (int i = 0; i < factors.count(); i++) {
                scale(x[i], factors.persistence(i, step));
            }
            shocks.addTo(x);
            states.place(factors, TimeGrid.time(step, period + 1));
            for (int bond = 0; bond < bonds.size(); bond++) {
                prices[period][bond][block] = polynomials[period][bond].at(states);
            }
        }
    }

    private static void scale(double[] values, double multiple) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= multiple;
        }
    }
}
