package org.cashmatch.core.solver.space;

import java.util.Arrays;
import org.cashmatch.core.lp.Amount;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.Period;
import org.cashmatch.core.machine.SparseVector;
import org.cashmatch.core.machine.Vectors;
import org.cashmatch.core.solver.space.Coordinates.Term;

/**
 * The model as the simplex sees it: linear functions of the scaled {@link Coordinates}, and of one more that is always 1
 * and so carries constants.
 *
 * <p>A scenario adds the largest of its <em>pieces</em> to CVaR: piece {@code t} is the loss of period {@code t} less
 * {@code mu}, and piece 0 is zero.
 */
public final class Space {
    public final LossModel model;
    public final int periods;

    /** The coordinate of {@code mu}; the model's variables come before it. */
    public final int level;

    /** The coordinate that is 1 in a point and 0 in a direction. */
    public final int one;

    /** The loss that counts as 1. */
    public final double unit;

    public final Scaling scaling;

    /** In order of period. */
    public final Term[] terms;

    private final Coordinates coordinates;
    private final Amount[] constants;

    public Space(LossModel model) {
        this(model, new Coordinates(model));
    }

    private Space(LossModel model, Coordinates coordinates) {
        this(model, coordinates, coordinates.terms);
    }

    private Space(LossModel model, Coordinates coordinates, Term[] terms) {
        this.model = model;
        this.coordinates = coordinates;
        this.terms = terms;
        periods = model.periods().size();
        level = model.variables().size();
        one = coordinates.count;
        unit = model.scale();
        scaling = coordinates.scaling;
        constants = model.periods().stream().map(Period::constant).toArray(Amount[]::new);
    }

    /** The same coordinates for a model that differs only in its scenarios, whose terms are given. */
    Space with(LossModel other, Term[] itsTerms) {
        return new Space(other, coordinates, itsTerms);
    }

    /** The number of coordinates that the simplex chooses: the model's variables and the level. */
    public int variables() {
        return level + 1;
    }

    /** The number of coordinates that follow from those. */
    public int derived() {
        return one - variables();
    }

    /** A vector of zeros, one for each coordinate. */
    public double[] vector() {
        return new double[one + 1];
    }

    /** The coordinate of what the variables add to a period's loss in every scenario alike. */
    public int certain(int period) {
        return level + period;
    }

    /** A period's terms run from here to the first of the next period. */
    public int firstTerm(int period) {
        return coordinates.firstTerm[period];
    }

    /** The positions of the terms in which a coordinate stands. */
    public int[] termsOf(int coordinate) {
        return coordinates.termsOf[coordinate];
    }

    /** What a coordinate adds to the equations "a sum less its derived coordinate is zero", numbered from 0. */
    public SparseVector inDefinitions(int coordinate) {
        Form sums = coordinate > level
                ? new Form(new int[] {coordinate}, new double[] {-1})
                : coordinates.definitions[coordinate];
        SparseVector column = new SparseVector(sums.coordinates().length);
        for (int i = 0; i < sums.coordinates().length; i++) {
            column.add(sums.coordinates()[i] - variables(), sums.coefficients()[i]);
        }
        return column;
    }

    /** Works out a point's derived coordinates afresh from its variables. */
    public void complete(double[] point) {
        Arrays.fill(point, level + 1, one, 0);
        point[one] = 1;
        for (int j = 0; j < level; j++) {
            if (point[j] != 0) {
                coordinates.definitions[j].addTo(point, point[j]);
            }
        }
    }

    /** How fast a linear function of the coordinates rises with one variable, the derived ones included. */
    public double derivative(double[] function, int variable) {
        return function[variable] + coordinates.definitions[variable].at(function);
    }

    public double constant(int period, int scenario) {
        return constants[period - 1].in(scenario) / unit;
    }

    public double discount(int period, int scenario) {
        return model.discounts().get(period - 1).in(scenario);
    }

    /**
     * One piece of a scenario less another. Two running sums differ only by the periods between them.
     *
     * @param sum is emptied, filled and given back; so a loop needs just one
     */
    public SparseVector difference(int scenario, int piece, int other, SparseVector sum) {
        sum.size = 0;
        if (piece == other) {
            return sum;
        }
        int early = Math.min(piece, other);
        int late = Math.max(piece, other);
        double sign = piece == late ? 1 : -1;
        int first = model.accumulates() ? early + 1 : late;
        double constant = 0;
        if (early == 0) {
            sum.add(level, -sign);
        } else if (!model.accumulates()) {
            constant += addPeriod(sum, -sign, scenario, early);
        }
        for (int t = first; t <= late; t++) {
            constant += addPeriod(sum, model.accumulates() ? sign * discount(t, scenario) : sign, scenario, t);
        }
        sum.add(one, constant);
        return sum;
    }

    /** Adds a multiple of a period's loss, but for its constant, which is returned. */
    private double addPeriod(SparseVector sum, double factor, int scenario, int period) {
        sum.add(certain(period), factor);
        for (int i = firstTerm(period), end = firstTerm(period + 1); i < end; i++) {
            sum.add(terms[i].coordinate(), factor * terms[i].in(scenario));
        }
        return factor * constant(period, scenario);
    }

    /** The value of one piece at a point. */
    public double piece(double[] point, int scenario, int piece) {
        if (piece == 0) {
            return 0;
        }
        double value = -point[level];
        boolean accumulates = model.accumulates();
        for (int period = accumulates ? 1 : piece; period <= piece; period++) {
            double loss = constant(period, scenario) + point[certain(period)];
            for (int i = firstTerm(period), end = firstTerm(period + 1); i < end; i++) {
                double amount = point[terms[i].coordinate()];
                loss += amount == 0 ? 0 : amount * terms[i].in(scenario);
            }
            value += accumulates ? discount(period, scenario) * loss : loss;
        }
        return value;
    }

    /** A variable's value as a coordinate. */
    public double scaled(int variable, double value) {
        return value / scaling.variables()[variable];
    }

    /** The model's decision at a point, or its direction along a vector. */
    public double[] decision(double[] point) {
        double[] decision = new double[level];
        Vectors.addProducts(decision, point, scaling.variables(), level);
        return decision;
    }

    /** The size of the numbers at a point, to which their rounding errors are proportional. */
    public double size(double[] point) {
        return Vectors.largestMagnitude(point, point.length);
    }
}
