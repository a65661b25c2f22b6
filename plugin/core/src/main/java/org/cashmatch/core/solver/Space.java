package org.cashmatch.core.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.Problem;
import org.cashmatch.core.lp.Purchase;
import org.cashmatch.core.machine.Vectors;

/**
 * The scaled coordinates in which the simplex works.
 *
 * <p>The <em>variables</em> are the money put into each purchase, and the level {@code mu} of CVaR's formula, all in
 * units of the largest liability. Two kinds of coordinate follow from them: the income of each period, which keeps a
 * shortfall as short as the purchases of its own date, and one that is always 1 and so carries constants.
 *
 * <p>A scenario adds the largest of its <em>pieces</em> to CVaR: piece {@code t} is the shortfall of period {@code t}
 * less {@code mu}, and piece 0 is zero.
 */
final class Space {
    final Problem problem;
    final int periods;

    /** The coordinate of {@code mu}; the purchases come before it. */
    final int level;

    /** The coordinate that is 1 in a point and 0 in a direction. */
    final int one;

    /** The money that counts as 1. */
    final double unit;

    /** For each later period in which prices vary, the purchase whose price varies most. */
    final int[] tracers;

    private final Amount[] prices;
    private final double[] perPrice;
    private final Form[] payments;
    private final int[] firstPurchase;
    private final int[] spentIn;

    Space(Problem problem) {
        this.problem = problem;
        periods = problem.periods();
        level = problem.purchases().size();
        one = level + periods + 1;
        unit = problem.largestLiability();
        prices = new Amount[level];
        perPrice = new double[level];
        payments = new Form[level + 1];
        firstPurchase = new int[periods + 2];
        spentIn = new int[level + 1];
        for (int j = 0; j < level; j++) {
            Purchase purchase = problem.purchases().get(j);
            double scale = 1 / purchase.price().in(0);
            prices[j] = purchase.price();
            perPrice[j] = scale;
            payments[j] = new Form(
                    Arrays.stream(purchase.paidIn()).map(this::income).toArray(),
                    Arrays.stream(purchase.payments()).map(paid -> paid * scale).toArray());
            firstPurchase[purchase.period() + 1]++;
            spentIn[j] = purchase.period();
        }
        payments[level] = Form.ZERO;
        Vectors.accumulate(firstPurchase);
        tracers = IntStream.rangeClosed(1, periods)
                .map(t -> Stress.mostVolatile(problem, IntStream.range(firstPurchase[t], firstPurchase[t + 1])))
                .filter(j -> j >= 0)
                .toArray();
    }

    /** The same coordinates for a problem that differs only in its scenarios. */
    Space(Space other, Problem problem) {
        this.problem = problem;
        periods = other.periods;
        level = other.level;
        one = other.one;
        unit = other.unit;
        prices = problem.purchases().stream().map(Purchase::price).toArray(Amount[]::new);
        perPrice = other.perPrice;
        payments = other.payments;
        firstPurchase = other.firstPurchase;
        spentIn = other.spentIn;
        tracers = other.tracers;
    }

    int variables() {
        return level + 1;
    }

    /** A vector of zeros, one for each coordinate. */
    double[] vector() {
        return new double[one + 1];
    }

    /** The coordinate of a period's income. */
    int income(int period) {
        return level + period;
    }

    /** A period's purchases run from here to the first of the next period. */
    int firstPurchase(int period) {
        return firstPurchase[period];
    }

    /** When a variable's money is spent; 0 for {@code mu}. */
    int period(int variable) {
        return spentIn[variable];
    }

    /** What a coordinate adds to the equations "payments less income are zero", of which row 0 is that of period 1. */
    Column inIncomes(int coordinate) {
        Form terms = coordinate > level ? new Form(new int[] {coordinate}, new double[] {-1}) : payments[coordinate];
        Column column = new Column(terms.coordinates().length);
        for (int i = 0; i < terms.coordinates().length; i++) {
            column.add(terms.coordinates()[i] - income(1), terms.coefficients()[i]);
        }
        return column;
    }

    /** Works out a point's incomes afresh from its variables. */
    void complete(double[] point) {
        Arrays.fill(point, level + 1, one, 0);
        point[one] = 1;
        for (int j = 0; j < level; j++) {
            if (point[j] != 0) {
                payments[j].addTo(point, point[j]);
            }
        }
    }

    /** How fast a linear function of the coordinates rises with one variable, incomes included. */
    double derivative(double[] function, int variable) {
        return function[variable] + payments[variable].at(function);
    }

    double price(int purchase, int scenario) {
        return prices[purchase].in(scenario) * perPrice[purchase];
    }

    double owed(int period, int scenario) {
        return problem.owed().get(period - 1).in(scenario) / unit;
    }

    double discount(int period, int scenario) {
        return problem.discounts().get(period - 1).in(scenario);
    }

    /** One piece of a scenario less another. Two accounts differ only by the periods between them. */
    Form difference(int scenario, int piece, int other) {
        if (piece == other) {
            return Form.ZERO;
        }
        int early = Math.min(piece, other);
        int late = Math.max(piece, other);
        double sign = piece == late ? 1 : -1;
        int first = problem.reinvests() ? early + 1 : late;
        Column terms = new Column(terms(early, early) + terms(first, late) + 1);
        double owed = 0;
        if (early == 0) {
            terms.add(level, -sign);
        } else if (!problem.reinvests()) {
            owed += addShortfall(terms, -sign, scenario, early);
        }
        for (int t = first; t <= late; t++) {
            owed += addShortfall(terms, problem.reinvests() ? sign * discount(t, scenario) : sign, scenario, t);
        }
        terms.add(one, owed);
        return new Form(Arrays.copyOf(terms.rows, terms.size), Arrays.copyOf(terms.values, terms.size));
    }

    /** The number of purchases and incomes in some periods. */
    private int terms(int from, int to) {
        return to == 0 ? 1 : firstPurchase[to + 1] - firstPurchase[from] + to + 1 - from;
    }

    /** Adds the terms of a multiple of a shortfall, but for its constant, which is returned. */
    private double addShortfall(Column terms, double factor, int scenario, int period) {
        terms.add(income(period), -factor);
        for (int j = firstPurchase[period]; j < firstPurchase[period + 1]; j++) {
            terms.add(j, factor * price(j, scenario));
        }
        return factor * owed(period, scenario);
    }

    /** The value of one piece at a point. */
    double piece(double[] point, int scenario, int piece) {
        if (piece == 0) {
            return 0;
        }
        double value = -point[level];
        boolean reinvests = problem.reinvests();
        for (int period = reinvests ? 1 : piece; period <= piece; period++) {
            double shortfall = owed(period, scenario) - point[income(period)];
            for (int j = firstPurchase[period]; j < firstPurchase[period + 1]; j++) {
                shortfall += point[j] == 0 ? 0 : point[j] * price(j, scenario);
            }
            value += reinvests ? discount(period, scenario) * shortfall : shortfall;
        }
        return value;
    }

    double toVariable(int purchase, double units) {
        return units / perPrice[purchase] / unit;
    }

    /** The plan at a point. */
    double[] units(double[] point) {
        double[] units = new double[level];
        Arrays.setAll(units, j -> point[j] * unit * perPrice[j]);
        return units;
    }

    /** The size of the numbers at a point, to which their rounding errors are proportional. */
    double size(double[] point) {
        return Vectors.largestMagnitude(point, point.length);
    }
}
