package org.cashmatch.core.lp;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.lp.LinearProgram.Column;

/** Writes a {@link LinearProgram} as free MPS, in the user's own money and units. Its optimum is the minimised figure. */
public final class Mps {
    private static final String PHASE = "Writing the linear program";
    private static final int LINES_PER_CHECK = 1 << 14;

    private final LinearProgram program;
    private final Appendable out;
    private final Monitor monitor;
    private long lines;

    private Mps(LinearProgram program, Appendable out, Monitor monitor) {
        this.program = program;
        this.out = out;
        this.monitor = monitor;
    }

    public static void write(Problem problem, Goal goal, Appendable out, Monitor monitor) throws IOException {
        try {
            new Mps(new LinearProgram(problem, goal, 1), out, monitor).write();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write() {
        for (String remark : program.remarks()) {
            monitor.note(remark);
            line("* " + remark);
        }
        monitor.progress(PHASE, 0);
        line("NAME cashmatch\nROWS\n N objective");
        for (int row = 0; row < program.rows(); row++) {
            line((program.isEquation(row) ? " E " : " L ") + program.rowName(row));
        }
        monitor.progress(PHASE, 0.1);
        line("COLUMNS");
        program.forEachColumn(this::column);
        monitor.progress(PHASE, 0.9);
        line("RHS");
        for (int row = 0; row < program.rows(); row++) {
            entry("limit", row, program.rightSide(row));
        }
        line("BOUNDS");
        program.forEachColumn(this::bounds);
        line("ENDATA");
    }

    private void column(Column column) {
        if (column.whole()) {
            line(" marker 'MARKER' 'INTORG'");
        }
        line(" " + column.name() + " objective " + column.cost());
        column.entries().accept((row, value) -> entry(column.name(), row, value));
        if (column.whole()) {
            line(" marker 'MARKER' 'INTEND'");
        }
    }

    private void entry(String name, int row, double value) {
        if (value != 0) {
            line(" " + name + " " + program.rowName(row) + " " + value);
        }
    }

    private void bounds(Column column) {
        if (column.lower() == Double.NEGATIVE_INFINITY) {
            line(" FR bound " + column.name());
        } else if (column.lower() == column.upper()) {
            line(" FX bound " + column.name() + " " + column.upper());
        } else if (Double.isFinite(column.upper())) {
            line(" UP bound " + column.name() + " " + column.upper());
        } else if (column.whole()) {
            // Some readers take an integer with no bound for a binary.
            line(" PL bound " + column.name());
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
