package org.cashmatch.core.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.scenario.Scenarios;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Heap;
import org.cashmatch.core.machine.Parallel;
import org.cashmatch.core.market.bonds.CashFlows;
import org.cashmatch.core.market.bonds.ExpectedInflation;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Draws the paths of a rate model, each step from its exact distribution, and prices bonds along them. */
public final class Simulation {
    private static final String PHASE = "Generating scenarios";

    /** By the number of factors, from 1. */
    private static final int[] NUMBERS_A_POLYNOMIAL = {64, 256, 1024};

    private final RateFactors nominal;

    /** Those that are drawn: with an index the real ones, which start with the nominal ones. */
    private final RateFactors factors;

    private final @Nullable PriceIndex index;
    private final List<Bond> bonds;
    private final double step;
    private final PricePolynomial[][] polynomials;

    /**
     * Prepares to price at least one bond of the market at the end of each of so many periods of {@code step} years.
     */
    Simulation(TodaysMarket market, List<Bond> bonds, RateModel model, double step, int periods, Monitor monitor) {
        this.bonds = bonds;
        this.step = step;
        ExpectedInflation inflation = market.inflation();
        nominal = model.factors();
        factors = inflation == null ? nominal : model.realFactors();
        index = inflation == null
                ? null
                : new PriceIndex(inflation, factors, model.get(RateParameter.INDEX_VOLATILITY));
        LocalDate settle = market.bonds().settle();
        long numbers = bonds.stream()
                .mapToLong(bond -> (2L + factorsOf(bond).count())
                                * bond.promisedPayments(settle).size()
                        + NUMBERS_A_POLYNOMIAL[factorsOf(bond).count() - 1])
                .sum();
        Heap.require(Double.BYTES * numbers * periods, "Generating scenarios" + size(periods));
        List<HullWhite> models = bonds.stream()
                .map(bond -> new HullWhite(market.logDiscount(bond), factorsOf(bond), model.driftPercent() / 100))
                .toList();
        polynomials = new PricePolynomial[periods][bonds.size()];
        monitor.progress(PHASE, 0);
        Parallel.forEach(periods, period -> {
            double time = TimeGrid.time(step, period + 1);
            Arrays.setAll(polynomials[period], bond -> {
                monitor.checkCancelled();
                return new PricePolynomial(models.get(bond), time, CashFlows.of(bonds.get(bond), settle, time));
            });
        });
    }

    /** The bytes of heap that so many scenarios take. */
    public long bytes(int count) {
        return Scenarios.bytes(count, polynomials.length, columns());
    }

    /** So many scenarios. A seed gives the same random numbers under any model with as many factors. */
    public Scenarios draw(int count, long seed, Monitor monitor) {
        Heap.require(bytes(count), "Generating " + Words.count(count) + " scenarios" + size(polynomials.length));
        int blocks = ByScenario.blockCount(count);
        List<Shocks> shocks = shocks(blocks, seed);
        double[][][][] values = new double[polynomials.length][columns()][blocks][];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(blocks, block -> {
            fill(
                    values,
                    block,
                    Math.min(ByScenario.BLOCK, count - block * ByScenario.BLOCK),
                    shocks.get(block),
                    monitor);
            monitor.progress(PHASE, (double) done.incrementAndGet() / blocks);
        });
        List<List<ByScenario>> prices = Arrays.stream(values)
                .map(row -> Arrays.stream(row, 0, bonds.size())
                        .map(ByScenario::ofBlocks)
                        .toList())
                .toList();
        Scenarios scenarios =
                Scenarios.equallyLikely(step, bonds.stream().map(Bond::name).toList(), prices);
        return index == null
                ? scenarios
                : scenarios.withIndex(
                        Link.INFLATION,
                        Arrays.stream(values)
                                .map(row -> ByScenario.ofBlocks(row[bonds.size()]))
                                .toList());
    }

    private RateFactors factorsOf(Bond bond) {
        return bond.index() == null ? nominal : factors;
    }

    /** The bonds, and then any index. */
    private int columns() {
        return bonds.size() + (index == null ? 0 : 1);
    }

    /** The factors, and then what the index has accrued. */
    private int stateCount() {
        return factors.count() + (index == null ? 0 : 1);
    }

    private String size(int periods) {
        return " of " + Words.count(periods) + " periods and " + Words.count(bonds.size()) + " bonds";
    }

    private List<Shocks> shocks(int blocks, long seed) {
        double[] deviations = new double[stateCount()];
        double[][] covariances = new double[deviations.length][deviations.length];
        int count = factors.count();
        for (int i = 0; i < count; i++) {
            deviations[i] = factors.deviation(i, step);
            for (int j = 0; j < i; j++) {
                covariances[i][j] = factors.covariance(i, j, step);
            }
        }
        if (index != null) {
            covariances[count] = index.covariances(step);
            deviations[count] = Math.sqrt(covariances[count][count]);
        }
        return Shocks.forBlocks(blocks, seed, deviations, covariances);
    }

    private void fill(double[][][][] values, int block, int size, Shocks shocks, Monitor monitor) {
        double[][] x = new double[stateCount()][ByScenario.BLOCK];
        PricePolynomial.States fixed = new PricePolynomial.States(x, nominal.count(), size);
        PricePolynomial.States linked = new PricePolynomial.States(x, factors.count(), size);
        double[] levels = {};
        for (int period = 0; period < polynomials.length; period++) {
            monitor.checkCancelled();
            double time = TimeGrid.time(step, period + 1);
            advance(x, shocks);
            fixed.place(nominal, time);
            if (index != null) {
                linked.place(factors, time);
                levels = index.levels(x, time, size);
                values[period][bonds.size()][block] = levels;
            }
            for (int bond = 0; bond < bonds.size(); bond++) {
                PricePolynomial price = polynomials[period][bond];
                values[period][bond][block] =
                        bonds.get(bond).index() == null ? price.at(fixed) : times(price.at(linked), levels);
            }
        }
    }

    private void advance(double[][] x, Shocks shocks) {
        if (index != null) {
            index.accrue(x, step);
        }
        for (int i = 0; i < factors.count(); i++) {
            double persistence = factors.persistence(i, step);
            double[] factor = x[i];
            for (int k = 0; k < factor.length; k++) {
                factor[k] *= persistence;
            }
        }
        shocks.addTo(x);
    }

    private static double[] times(double[] values, double[] multiples) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= multiples[k];
        }
        return values;
    }
}
