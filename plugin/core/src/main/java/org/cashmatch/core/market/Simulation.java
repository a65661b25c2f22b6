package org.cashmatch.core.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.scenario.TimeGrid;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Draws Hull-White paths and prices bonds along them.
 *
 * <p>Each block of scenarios has a random stream of its own and draws a full block of numbers at every date. So a
 * scenario depends on the seed and its own number, and not on the threads, the count, the horizon or the bonds.
 */
public final class Simulation {
    private static final String PHASE = "Generating scenarios";
    private static final int NUMBERS_A_POLYNOMIAL = 64;

    private final HullWhite model;
    private final double step;
    private final Monitor monitor;
    private final PricePolynomial[][] polynomials;

    /** Prepares to price at least one bond at the end of each of so many periods of {@code step} years. */
    public Simulation(
            HullWhite model, List<Bond> bonds, @Nullable LocalDate settle, double step, int periods, Monitor monitor) {
        this.model = model;
        this.step = step;
        this.monitor = monitor;
        polynomials = new PricePolynomial[periods][bonds.size()];
        monitor.progress(PHASE, 0);
        Parallel.forEach(periods, period -> {
            double time = TimeGrid.time(step, period + 1);
            Arrays.setAll(polynomials[period], bond -> {
                monitor.checkCancelled();
                return new PricePolynomial(model, time, CashFlows.of(bonds.get(bond), settle, time));
            });
        });
    }

    /** The bytes of heap that a simulation takes beside its prices: it holds each bond's payments for each period. */
    public static long bytes(List<Bond> bonds, @Nullable LocalDate settle, int periods) {
        long numbers = bonds.stream()
                .mapToLong(bond -> 2L * bond.promisedPayments(settle).size() + NUMBERS_A_POLYNOMIAL)
                .sum();
        return Double.BYTES * numbers * periods;
    }

    /** The years from today to the last payment of any bond that is priced. */
    public double lastPayment() {
        return Arrays.stream(polynomials[polynomials.length - 1])
                .mapToDouble(PricePolynomial::lastPayment)
                .max()
                .orElseThrow();
    }

    /** The prices in so many scenarios, by period and then by bond. */
    public List<List<ByScenario>> prices(int count, long seed) {
        int blocks = ByScenario.blockCount(count);
        JumpableUniformRandomProvider source =
                (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(seed);
        List<UniformRandomProvider> streams = source.jumps(blocks).toList();
        double[][][][] prices = new double[polynomials.length][polynomials[0].length][blocks][];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(blocks, block -> {
            fill(prices, block, Math.min(ByScenario.BLOCK, count - block * ByScenario.BLOCK), streams.get(block));
            monitor.progress(PHASE, (double) done.incrementAndGet() / blocks);
        });
        return Arrays.stream(prices)
                .map(byBond -> Arrays.stream(byBond).map(ByScenario::ofBlocks).toList())
                .toList();
    }

    private void fill(double[][][][] prices, int block, int size, UniformRandomProvider stream) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(stream);
        double[] x = new double[ByScenario.BLOCK];
        double[] z = new double[size];
        int[] outliers = new int[size];
        for (int period = 0; period < polynomials.length; period++) {
            monitor.checkCancelled();
            advance(x, normal);
            int beyond =
                    place(x, PricePolynomial.REACH * model.deviation(TimeGrid.time(step, period + 1)), z, outliers);
            for (int bond = 0; bond < polynomials[period].length; bond++) {
                PricePolynomial polynomial = polynomials[period][bond];
                double[] values = polynomial.at(z);
                for (int n = 0; n < beyond; n++) {
                    values[outliers[n]] = polynomial.exactlyAt(x[outliers[n]]);
                }
                prices[period][bond][block] = values;
            }
        }
    }

    private void advance(double[] x, ZigguratSampler.NormalizedGaussian normal) {
        double persistence = model.persistence(step);
        double shock = model.deviation(step);
        for (int k = 0; k < x.length; k++) {
            x[k] = persistence * x[k] + shock * normal.sample();
        }
    }

    /** Sets the polynomials' variable, and lists and counts the scenarios that are beyond their reach. */
    private static int place(double[] x, double reach, double[] z, int[] outliers) {
        double scale = reach < Double.MIN_NORMAL ? 0 : 0.5 / reach;
        int beyond = 0;
        for (int k = 0; k < z.length; k++) {
            z[k] = (reach - x[k]) * scale;
            if (Math.abs(x[k]) > reach) {
                outliers[beyond++] = k;
            }
        }
        return beyond;
    }
}
