package org.cashmatch.core.solver.simplex;

import java.util.Arrays;
import org.cashmatch.core.solver.space.HardLimits;
import org.cashmatch.core.solver.space.Space;
import org.cashmatch.core.solver.space.Tolerances;

/**
 * The variables that are worth pricing at every pivot. Few are ever worth moving, and pricing one takes its
 * whole column. Neighbours are near substitutes, so the list holds only the steepest of each run of variables.
 */
final class Shortlist {
    private static final int PLACES = 96;

    /** The list is renewed in this many parts, one at each pivot. */
    static final int PARTS = 12;

    /** By place; -1 where no variable of that run was worth moving. */
    final int[] variables;

    /** By place: the length of the variable's edge when it was listed. */
    final double[] lengths;

    private final Space space;
    private final Vertex vertex;
    private int part;

    Shortlist(Space space, Vertex vertex) {
        this.space = space;
        this.vertex = vertex;
        variables = new int[Math.min(PLACES, space.variables())];
        lengths = new double[variables.length];
        Arrays.fill(variables, -1);
    }

    void renewPart(Slopes slopes, HardLimits limits) {
        part = (part + 1) % PARTS;
        for (int place = part; place < variables.length; place += PARTS) {
            int steepest = steepest(first(place), first(place + 1), slopes, limits);
            variables[place] = steepest;
            lengths[place] = steepest < 0 ? 0 : slopes.basis().lengthOfVariable(steepest);
        }
    }

    private int first(int place) {
        return (int) ((long) place * space.variables() / variables.length);
    }

    private int steepest(int from, int to, Slopes slopes, HardLimits limits) {
        int found = -1;
        double most = -1;
        for (int variable = from; variable < to; variable++) {
            if (limits.lower[variable] == limits.upper[variable]) {
                continue;
            }
            double slope = slopes.ofVariable(variable);
            if (sign(variable, slope, limits) != 0 && Math.abs(slope) > most) {
                most = Math.abs(slope);
                found = variable;
            }
        }
        return found;
    }

    /** The way in which a variable with the given slope is worth moving; 0 for neither. */
    int sign(int variable, double slope, HardLimits limits) {
        double value = vertex.point[variable];
        int sign = slope < -Tolerances.DUAL ? 1 : -1;
        if (!limits.allows(variable, value, sign) || vertex.basis().isBasic(variable)) {
            return 0;
        }
        // A variable that is left just above its bound could be mere rounding, so it is lowered even for no gain.
        return Math.abs(slope) > Tolerances.DUAL || limits.lower[variable] >= 0 && limits.allows(variable, value, 1)
                ? sign
                : 0;
    }
}
