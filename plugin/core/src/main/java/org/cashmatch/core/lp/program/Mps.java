package org.cashmatch.core.lp.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.Goal;
import org.cashmatch.core.lp.LossModel;
import org.cashmatch.core.lp.program.LinearProgram.Relation;
import org.cashmatch.core.lp.program.LinearProgram.Unknown;

/** Writes a goal's {@link Formulation} as free MPS. Comments at the top of the file state its {@link ProgramUnits}. */
public final class Mps {
    private static final String PHASE = "Writing the linear program";
    private static final int LINES_PER_CHECK = 1 << 14;

    /** An entry takes 12 bytes, so those in hand take a twentieth of the heap at most. */
    private static final int HEAP_BYTES_PER_ENTRY = 240;

    private final LinearProgram program;
    private final Appendable out;
    private final Monitor monitor;
    private long lines;
    private String columnName = "";
    private boolean amongWhole;

    Mps(LinearProgram program, Appendable out, Monitor monitor) {
        this.program = program;
        this.out = out;
        this.monitor = monitor;
    }

    /** @param knownCost the cost of some decision that keeps the goal's limits, or infinity */
    public static void write(LossModel model, Goal goal, double knownCost, Appendable out, Monitor monitor)
            throws IOException {
        Formulation formulation = new Formulation(model, goal, knownCost);
        ProgramUnits units = formulation.units();
        List<String> comments = new ArrayList<>(formulation.remarks());
        comments.forEach(monitor::note);
        String amounts = "Amounts are in units of " + plain(units.amount()) + ".";
        String variables = "A column x, " + (goal instanceof Goal.LeastBpoe ? "over lambda and " : "") + "times "
                + plain(units.quantity()) + ", is that variable's value.";
        String optimum = goal instanceof Goal.LeastBpoe
                ? "The optimum is the least bPOE."
                : "The optimum times " + plain(units.amount()) + " is the least "
                        + (goal instanceof Goal.LeastCvar ? "CVaR." : "cost.");
        comments.addAll(0, List.of(amounts, optimum, variables));
        if (units.amount() != 1 || units.quantity() != 1) {
            monitor.note("The MPS file is scaled, so that other solvers' tolerances suit it. "
                    + String.join(" ", amounts, optimum, variables));
        }
        int room = (int) Math.min(1 << 28, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ENTRY);
        try {
            new Mps(formulation.program(), out, monitor).write(comments, room);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String plain(double powerOfTen) {
        return BigDecimal.valueOf(powerOfTen).stripTrailingZeros().toPlainString();
    }

    void write(List<String> comments, int room) {
        comments.forEach(comment -> line("* " + comment));
        monitor.progress(PHASE, 0);
        line("NAME cashmatch\nROWS\n N objective");
        for (int row = 0; row < program.rows(); row++) {
            line((program.relation(row) == Relation.ZERO ? " E " : " L ") + program.rowName(row));
        }
        monitor.progress(PHASE, 0.1);
        line("COLUMNS");
        new Transposition(program, this::entry, monitor).run(room);
        mark(false);
        monitor.progress(PHASE, 0.9);
        line("RHS");
        for (int row = 0; row < program.rows(); row++) {
            monitor.checkCancelled();
            entry("limit", row, -program.row(row).constant());
        }
        line("BOUNDS");
        for (int column = 0; column < program.columns(); column++) {
            bounds(program.column(column));
        }
        line("ENDATA");
    }

    private void entry(int row, int column, double value) {
        if (row == Transposition.OBJECTIVE) {
            Unknown unknown = program.column(column);
            columnName = unknown.name();
            mark(unknown.whole());
            // Also a zero: it declares a column that has no other entry.
            line(" " + columnName + " objective " + value);
        } else {
            entry(columnName, row, value);
        }
    }

    /** Whole columns stand between markers. */
    private void mark(boolean whole) {
        if (whole != amongWhole) {
            line(" marker 'MARKER' " + (whole ? "'INTORG'" : "'INTEND'"));
            amongWhole = whole;
        }
    }

    private void entry(String name, int row, double value) {
        if (value != 0) {
            line(" " + name + " " + program.rowName(row) + " " + value);
        }
    }

    private void bounds(Unknown column) {
        String name = " bound " + column.name();
        if (column.lower() == column.upper()) {
            line(" FX" + name + " " + column.upper());
            return;
        }
        if (Double.isInfinite(column.lower())) {
            line((Double.isFinite(column.upper()) ? " MI" : " FR") + name);
        } else if (column.lower() != 0) {
            line(" LO" + name + " " + column.lower());
        }
        if (Double.isFinite(column.upper())) {
            line(" UP" + name + " " + column.upper());
        } else if (column.whole()) {
            // Some readers take an integer with no bound for a binary.
            line(" PL" + name);
        }
    }

    private void line(String text) {
        if (lines++ % LINES_PER_CHECK == 0) {
            monitor.checkCancelled();
        }
        try {
            out.append(text).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
