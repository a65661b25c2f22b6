package org.cashmatch.core.market;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.LongJumpableUniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.machine.Vectors;

/**
 * Jointly normal shocks for one block of scenarios, step after step.
 *
 * <p>Each shock adds a random stream of its own to those of the shocks before it, by Cholesky's factor of their
 * covariance, and every stream gives a full block of numbers at every step. So a shock depends on the seed and its
 * scenario's number, and not on the threads, the count, the horizon or the shocks after it.
 */
final class Shocks {
    /** A shock with a smaller share of its variance left is fixed by those before it. */
    private static final double DEPENDENT = 1e-14;

    private final double[][] loadings;
    private final List<ZigguratSampler.NormalizedGaussian> streams = new ArrayList<>();
    private final double[] normals = new double[ByScenario.BLOCK];

    private Shocks(double[][] loadings) {
        this.loadings = loadings;
    }

    /** One for each block, with these standard deviations and this lower triangle of covariances. */
    static List<Shocks> forBlocks(int blocks, long seed, double[] deviations, double[][] covariances) {
        double[][] loadings = loadings(deviations, covariances);
        List<Shocks> all =
                Stream.generate(() -> new Shocks(loadings)).limit(blocks).toList();
        LongJumpableUniformRandomProvider source =
                (LongJumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(seed);
        for (int i = 0; i < deviations.length; i++) {
            JumpableUniformRandomProvider ofShock = source.longJump();
            all.forEach(block -> block.streams.add(ZigguratSampler.NormalizedGaussian.of(ofShock.jump())));
        }
        return all;
    }

    /** Adds the next step's shocks to the states, which are by shock and then by scenario of a full block. */
    void addTo(double[][] states) {
        for (int j = 0; j < loadings.length; j++) {
            ZigguratSampler.NormalizedGaussian stream = streams.get(j);
            for (int k = 0; k < normals.length; k++) {
                normals[k] = stream.sample();
            }
            for (int i = j; i < loadings.length; i++) {
                Vectors.addMultiple(states[i], loadings[i][j], normals, normals.length);
            }
        }
    }

    /**
     * A library's factorisation would refuse, or reorder, the singular matrix of a volatility of 0 or a correlation of
     * 1.
     */
    private static double[][] loadings(double[] deviations, double[][] covariances) {
        double[][] loadings = new double[deviations.length][deviations.length];
        for (int i = 0; i < loadings.length; i++) {
            double left = 1;
            for (int j = 0; j < i && deviations[i] > 0; j++) {
                double rest = covariances[i][j];
                for (int m = 0; m < j; m++) {
                    rest -= loadings[i][m] * loadings[j][m];
                }
                loadings[i][j] = loadings[j][j] > 0 ? rest / loadings[j][j] : 0;
                left -= Math.pow(loadings[i][j] / deviations[i], 2);
            }
            loadings[i][i] = left > DEPENDENT ? deviations[i] * Math.sqrt(left) : 0;
        }
        return loadings;
    }
}
