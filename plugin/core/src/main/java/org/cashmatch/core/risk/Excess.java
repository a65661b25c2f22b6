package org.cashmatch.core.risk;

/**
 * How far a sample's losses lie above VaR, and what that says of the true CVaR, which is VaR plus the mean excess over
 * {@code 1 - alpha}.
 *
 * <p>A plan's excess is mostly zero and now and then very large, since a few dates hold most of its purchases. A sample
 * that misses the rare large losses shows too small a mean and too small a spread at once, so the usual interval errs
 * toward too little risk. The upper bound therefore adds one made-up loss, the next record, and takes the mean to have a
 * gamma distribution with the first three moments of the Bayesian bootstrap.
 */
final class Excess {
    private final double cvar;
    private final double tail;

    /** In money: the largest excess times its probability. The sums below are in this unit, so they cannot overflow. */
    private final double heaviest;

    /** Sums of the powers of each scenario's probability times its distance from the mean excess. */
    private double second;

    private double third;
    private double fourth;

    Excess(LossDistribution losses, double alpha) {
        int rank = losses.varRank(alpha);
        double var = losses.loss(rank);
        cvar = losses.cvar(alpha);
        tail = 1 - alpha;
        double most = 0;
        for (int k = 0; k < rank; k++) {
            most = Math.max(most, losses.probability(k) * (losses.loss(k) - var));
        }
        heaviest = most;
        double mean = (cvar - var) * tail;
        for (int k = 0; k < losses.size() && heaviest > 0; k++) {
            double influence = losses.probability(k) * ((k < rank ? losses.loss(k) - var : 0) - mean) / heaviest;
            second += influence * influence;
            third += influence * influence * influence;
            fourth += influence * influence * influence * influence;
        }
    }

    /** Whether no loss lies above VaR. */
    boolean isNone() {
        return fourth == 0;
    }

    /** The largest excess times its probability. */
    double heaviest() {
        return heaviest;
    }

    double carriers() {
        return isNone() ? Double.POSITIVE_INFINITY : second * second / fourth;
    }

    /** Student's bound at the normal quantile {@code z}, with the Cornish-Fisher term for skew. There must be an excess. */
    double cvarAtLeast(double z) {
        double shift = third / Math.pow(second, 1.5) * (2 * z * z + 1) / 6;
        double student = z + (z * z * z + z) / (8 * carriers());
        return cvar - heaviest * Math.sqrt(second) / tail * (student - shift);
    }

    /** The bound at the normal quantile {@code z}, where the next record weighs {@code more} than the heaviest excess. */
    double cvarAtMost(double z, double more) {
        double record = heaviest + more;
        if (record == 0) {
            return cvar;
        }
        double unit = heaviest / record;
        double variance = 1 + second * unit * unit;
        double skew = 2 * (1 + third * unit * unit * unit) / Math.pow(variance, 1.5);
        // Wilson and Hilferty's quantile of a gamma distribution, multiplied out so that the skew may be zero.
        double u = z / 6 - skew / 36;
        double quantile = 2 * u * (3 + skew * u * (3 + skew * u));
        return cvar + record * (1 + Math.sqrt(variance) * quantile) / tail;
    }
}
