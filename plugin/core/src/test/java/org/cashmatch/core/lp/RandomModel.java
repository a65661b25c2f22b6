package org.cashmatch.core.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cashmatch.core.machine.ByScenario;

/**
 * A seeded loss model and goal that no fund would give, drawn so that the awkward cases are common: free, fixed and
 * idle variables, twins, costs of any sign, equations, ranges, redundant and empty rows, pooled exposures, running
 * sums, whole numbers that tie, and problems that are infeasible or unbounded.
 *
 * <p>A seed gives the same problem {@linkplain #plain plain}, with every number near 1, and {@linkplain #rescaled
 * rescaled}, where the loss, the cost, each variable and each row have a unit of their own.
 */
public final class RandomModel {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    public final LossModel model;
    public final Goal goal;

    /** What a loss of 1 in the plain problem is here. */
    public final double lossUnit;

    /** What a cost of 1 in the plain problem is here. */
    public final double costUnit;

    private final SplittableRandom random;

    /** Units have a stream of their own, so that they leave the problem as it is. */
    private final SplittableRandom unitStream;

    private final boolean rescaled;
    private final boolean round;
    private final int scenarios;
    private final int distinct;
    private final double[] units;

    /** A plain decision within the bounds. Most rows and budgets are drawn around it, so most problems are feasible. */
    private final double[] inside;

    private double insideCost;

    private RandomModel(long seed, int mostVariables, int mostScenarios, boolean rescaled) {
        this.rescaled = rescaled;
        random = new SplittableRandom(seed);
        unitStream = random.split();
        round = chance(0.35);
        scenarios = chance(0.07) ? 1 : 1 + random.nextInt(mostScenarios);
        distinct = chance(0.15) ? 1 + random.nextInt(scenarios) / 3 : scenarios;
        lossUnit = unit(-6, 10);
        costUnit = unitStream.nextBoolean() ? lossUnit : unit(-6, 10);
        double common = unit(-3, 6);
        int spread = unitStream.nextInt(4);
        Lots lots = chance(0.06) ? new Lots(pick(1, 2, Integer.MAX_VALUE), pick(0.0, 0.7), chance(0.5)) : Lots.ANY;
        inside = new double[1 + random.nextInt(mostVariables)];
        units = DoubleStream.generate(() -> lots.equals(Lots.ANY) ? common * unit(-spread, spread) : 1)
                .limit(inside.length)
                .toArray();
        List<Variable> variables = variables(lots);
        List<Period> periods = periods();
        double fixedCost = chance(0.15) ? number() : 0;
        insideCost += fixedCost;
        model = new LossModel(
                probabilities(),
                variables,
                periods,
                chance(0.15) ? periods.stream().map(period -> discount()).toList() : List.of(),
                constraints(),
                lots,
                fixedCost * costUnit,
                pick(1.0, 3.0, 10.0) * lossUnit);
        goal = goal();
    }

    public static RandomModel plain(long seed, int mostVariables, int mostScenarios) {
        return new RandomModel(seed, mostVariables, mostScenarios, false);
    }

    public static RandomModel rescaled(long seed, int mostVariables, int mostScenarios) {
        return new RandomModel(seed, mostVariables, mostScenarios, true);
    }

    /** What 1 in the plain problem's minimised figure is here. */
    public double objectiveUnit() {
        return goal instanceof Goal.LeastBpoe ? 1 : goal instanceof Goal.LeastCvar ? lossUnit : costUnit;
    }

    private double unit(int leastPower, int mostPower) {
        double power = Math.pow(10, unitStream.nextInt(leastPower, mostPower + 1));
        return rescaled ? power : 1;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double number() {
        return round ? random.nextInt(-2, 3) : random.nextGaussian();
    }

    private double room() {
        return chance(0.25) ? 0 : round ? random.nextInt(1, 4) : random.nextDouble(0.1, 3);
    }

    private List<Variable> variables(Lots lots) {
        double open = pick(0.0, 0.3, 0.3, 0.7, 1.0);
        double free = pick(0.0, 0.0, 0.3, 1.0);
        int costs = random.nextInt(5);
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < inside.length; j++) {
            boolean inLots = !lots.equals(Lots.ANY) && chance(0.7);
            double lower = inLots || chance(0.6) ? 0 : number();
            inside[j] = lower + (inLots ? random.nextInt(2) : room());
            double upper = inside[j] + room();
            if (!inLots && chance(open)) {
                lower = chance(free) ? -INFINITE : lower;
                upper = chance(0.85) ? INFINITE : upper;
            }
            double cost = costs == 0 || chance(0.15) ? 0 : costs < 3 ? Math.abs(number()) : number();
            insideCost += cost * inside[j];
            variables.add(
                    new Variable("v" + j, cost * costUnit / units[j], lower * units[j], upper * units[j], inLots));
        }
        return variables;
    }

    private List<Period> periods() {
        double idle = pick(0.0, 0.0, 0.2);
        int[] active =
                IntStream.range(0, inside.length).filter(j -> !chance(idle)).toArray();
        int count = chance(0.45) ? 1 : 1 + random.nextInt(6);
        double density = count == 1 ? 1 : pick(0.3, 0.7, 1.0);
        double constant = pick(0.0, 0.0, 1.0, 3.0);
        List<Period> periods = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            List<Exposure> exposures = new ArrayList<>();
            double[] previous = coefficient();
            for (int j : active) {
                if (chance(density)) {
                    previous = chance(0.1) ? previous : coefficient();
                    exposures.add(
                            new Exposure(Terms.of(j, pick(1.0, 1.0, -1.0)), amount(previous, lossUnit / units[j])));
                }
            }
            for (int pools = pick(0, 0, 1, 2); pools > 0; pools--) {
                Map<Integer, Double> pool = new TreeMap<>();
                Arrays.stream(active)
                        .filter(j -> chance(0.5))
                        .forEach(j -> pool.put(j, number() * lossUnit / units[j]));
                exposures.add(new Exposure(Terms.of(pool), amount(coefficient(), 1)));
            }
            periods.add(new Period(amount(coefficient(), constant * lossUnit), exposures));
        }
        return periods;
    }

    /** A value for each distinct scenario, or one for all. */
    private double[] coefficient() {
        double mean = number() * pick(0.0, 0.25, 1.0);
        return chance(0.15) ? new double[] {number()} : draw(() -> mean + number());
    }

    private double[] draw(DoubleSupplier value) {
        return DoubleStream.generate(value).limit(distinct).toArray();
    }

    private Amount amount(double[] values, double unit) {
        if (values.length == 1) {
            return Amount.of(values[0] * unit);
        }
        double known = chance(0.1) ? 1 : 0;
        double[] rest = new double[scenarios];
        Arrays.setAll(rest, k -> (values[k % distinct] - known) * unit);
        return new Amount(known * unit, ByScenario.of(rest));
    }

    private Amount discount() {
        return amount(draw(() -> round ? pick(0.5, 1.0) : random.nextDouble(0.5, 1.1)), 1);
    }

    private double[] probabilities() {
        int kind = random.nextInt(4);
        double[] weights = new double[scenarios];
        Arrays.setAll(weights, k -> kind < 2 ? 1 : kind == 2 ? Math.exp(2 * random.nextGaussian()) : random.nextInt(3));
        weights[random.nextInt(scenarios)] = 1;
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private List<Constraint> constraints() {
        List<double[]> rows = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        double equations = pick(0.0, 0.3, 0.3, 0.8);
        for (int count = pick(0, 1, 1, 2, 3, 5, 1 + inside.length); rows.size() < count; ) {
            double[] row = row(rows);
            rows.add(row);
            double unit = unit(-4, 8);
            Map<Integer, Double> terms = new TreeMap<>();
            double at = chance(0.04) ? 3 * number() : 0;
            for (int j = 0; j < row.length; j++) {
                at += row[j] * inside[j];
                if (row[j] != 0 || chance(0.05)) {
                    terms.put(j, row[j] * unit / units[j]);
                }
            }
            boolean equation = chance(equations);
            double lower = equation ? at : chance(0.4) ? -INFINITE : at - room();
            double upper = equation ? at : chance(0.4) ? INFINITE : at + room();
            constraints.add(new Constraint("row " + rows.size(), Terms.of(terms), lower * unit, upper * unit));
        }
        return constraints;
    }

    /** A sum of all variables, an empty row, a combination of two earlier rows, or any other. */
    private double[] row(List<double[]> earlier) {
        double[] row = new double[inside.length];
        double kind = random.nextDouble();
        if (kind < 0.2) {
            Arrays.fill(row, 1);
        } else if (kind < 0.45 && !earlier.isEmpty()) {
            double[] first = earlier.get(random.nextInt(earlier.size()));
            double[] second = earlier.get(random.nextInt(earlier.size()));
            double factor = pick(0.0, 1.0, -2.0);
            Arrays.setAll(row, j -> first[j] + factor * second[j]);
        } else if (kind < 0.95) {
            double density = pick(0.2, 0.5, 1.0);
            Arrays.setAll(row, j -> chance(density) ? number() : 0);
        }
        return row;
    }

    private Goal goal() {
        double alpha = pick(
                0.0, 0.5, 0.75, 0.9, 0.999999, random.nextDouble(), random.nextInt(scenarios) / (double) scenarios);
        double threshold = lossUnit * pick(0.0, 1.0, 2.0, 5.0, 10.0, -1.0, random.nextDouble(-2, 20));
        double budget = costUnit * (chance(0.3) ? INFINITE : insideCost + (chance(0.8) ? room() : -room()));
        return switch (random.nextInt(7)) {
            case 0, 1 -> new Goal.LeastCost(alpha, threshold);
            case 2 -> new Goal.LeastCostWithinBpoe(pick(0.0, 0.05, 0.25, 0.6), threshold);
            case 3, 4 -> new Goal.LeastCvar(alpha, budget);
            default -> new Goal.LeastBpoe(threshold, budget);
        };
    }
}
