package org.cashmatch.core.input.loss;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.spelling.NumberText;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.text.Words;

/**
 * Tells the variables of a table of losses from its labels. A file's columns have no type, so its first rows decide. One
 * number among them makes a column a variable: a slip of the pen is then refused, and does not hide the column.
 */
record LossColumns(List<Field> variables, List<Field> labels) {
    private static final int ROWS_LOOKED_AT = 200;

    /** Whole numbers under these names count rows. Fractions may be returns, since DAY and ID are also shares. */
    private static final Pattern COUNTER =
            Pattern.compile("(time|period|step|year|quarter|month|week|day|row|obs|observation)?(id|no|number)?");

    /** What the first rows of a column hold. */
    private static final class Evidence {
        private boolean number;
        private boolean fraction;
        private boolean words;

        void see(Cells cells, Field field) {
            if (field.type() == Column.Type.DATE) {
                words = true;
            } else if (!cells.isMissing(field) && !cells.saysNotAvailable(field)) {
                String text = cells.text(field, "");
                boolean numeric = field.isNumeric() || NumberText.parse(text) != null;
                number |= numeric;
                fraction |= numeric && !text.matches("\\d+(\\.0)?");
                words |= !numeric && !text.startsWith("#");
            }
        }
    }

    /** Sorts the columns that the header has not given out. */
    static LossColumns of(Header header, Monitor monitor) {
        List<Field> fields = header.others();
        List<Evidence> seen = fields.stream().map(field -> new Evidence()).toList();
        try (Cells cells = header.open("Reading losses")) {
            for (int row = 0; row < ROWS_LOOKED_AT && cells.next(); row++) {
                for (int i = 0; i < fields.size(); i++) {
                    if (!seen.get(i).fraction) {
                        seen.get(i).see(cells, fields.get(i));
                    }
                }
            }
        }
        LossColumns columns = new LossColumns(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < fields.size(); i++) {
            columns.add(fields.get(i), seen.get(i), header, monitor);
        }
        columns.check(header);
        if (!columns.labels.isEmpty()) {
            String labels = Words.list(Field.names(columns.labels));
            monitor.note(Message.of(header.place(), ": read as labels, not as variables: " + labels + ".")
                    .as(Message.Kind.ASSUMPTION));
        }
        return columns;
    }

    private void add(Field field, Evidence seen, Header header, Monitor monitor) {
        boolean aside = Header.isAside(field) && !header.isHeaderless();
        if (!seen.number) {
            if (seen.words || !aside) {
                (seen.words ? labels : variables).add(field);
            }
        } else if (aside
                || field.key().equals("time")
                || !seen.fraction && COUNTER.matcher(field.key()).matches()) {
            labels.add(field);
            monitor.warn(Message.of(
                    header.place().inColumn(field.name()),
                    " holds numbers, but is read as a label. If it is a variable, give it another name."));
        } else {
            variables.add(field);
        }
    }

    private void check(Header header) {
        if (variables.isEmpty()) {
            header.fault(header.place(), " has no column of numbers for a variable. Give one for each variable.");
        }
        Set<String> names = new HashSet<>();
        for (Field field : variables) {
            if (!names.add(field.name())) {
                header.fault(
                        header.place().inColumn(field.name()),
                        " is there twice. Give each variable a name of its own.");
            }
        }
        header.faults().throwIfAny();
    }
}
