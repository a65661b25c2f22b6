package org.cashmatch.core.solver.space;

import org.cashmatch.core.machine.SparseVector;

/**
 * A linear function that an edge of the simplex may not raise above zero while the constraint is active.
 *
 * <p>Models are full of exact ties: in a period with no uncertain exposure, all scenarios have the same loss. To
 * keep the simplex from stalling there, each constraint is shifted by its own multiple of a tiny perturbation. The shift is
 * taken away again before a decision is returned or proven.
 */
public sealed interface Hyperplane {
    Form form();

    /** The multiple of the perturbation that is added to the form. */
    double noise();

    /** The value at a point, under a perturbation. */
    default double at(double[] point, double perturbation) {
        return form().at(point) + perturbation * noise();
    }

    /** The budget, or one side of a constraint. */
    record HardRow(int index, Form form) implements Hyperplane {
        @Override
        public double noise() {
            return -hash(-1, index);
        }
    }

    /** A piece of a scenario, less that scenario's key piece. */
    record Tie(int scenario, int piece, Form form, double noise) implements Hyperplane {
        public static Tie of(Space space, int scenario, int piece, int key) {
            return new Tie(
                    scenario,
                    piece,
                    Form.of(space.difference(scenario, piece, key, new SparseVector(0))),
                    hash(scenario, piece) - hash(scenario, key));
        }
    }

    /** A former tie, held at its last value. It costs nothing to leave, either way, but until then keeps the edges apt. */
    record Loose(Form form) implements Hyperplane {
        @Override
        public double noise() {
            return 0;
        }
    }

    /** A number from 0 to 1 that looks random, and is the same in every run. */
    static double hash(int scenario, int piece) {
        long bits = (((long) scenario << 32) + piece + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 32) * 0xD6E8FEB86659FD93L;
        bits = (bits ^ bits >>> 32) * 0xD6E8FEB86659FD93L;
        return (bits >>> 11) * 0x1p-53;
    }
}
