package org.cashmatch.nodes.port;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Memo;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table as core reads it. Nothing is copied. */
public final class InputTable implements Table {
    private static final long LARGEST_EXACT = 1L << 53;

    private final String name;
    private final List<Column> columns;
    private final CellKind[] kinds;
    private final BufferedDataTable data;

    public InputTable(String name, BufferedDataTable data) {
        this.name = name;
        this.data = data;
        columns = columns(data.getDataTableSpec());
        kinds = data.getDataTableSpec().stream().map(CellKind::of).toArray(CellKind[]::new);
    }

    static List<Column> columns(DataTableSpec spec) {
        return spec.stream()
                .map(column -> new Column(column.getName(), CellKind.of(column).type))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(data.size());
    }

    @Override
    public Rows open() {
        return new Cursor(data.cursor());
    }

    @Override
    public Memo memo() {
        return Memos.of(data);
    }

    /** How the cells of a KNIME column are read. */
    private enum CellKind {
        INTEGER(Column.Type.INTEGER),
        LONG(Column.Type.NUMBER),
        NUMBER(Column.Type.NUMBER),
        DATE(Column.Type.DATE),
        DATE_TIME(Column.Type.DATE),
        ZONED_DATE_TIME(Column.Type.DATE),
        STRING(Column.Type.TEXT),
        OTHER(Column.Type.TEXT);

        private final Column.Type type;

        CellKind(Column.Type type) {
            this.type = type;
        }

        /** The order matters: to KNIME a boolean is also an integer, and a date is also a string. */
        static CellKind of(DataColumnSpec column) {
            DataType type = column.getType();
            if (type.isCompatible(BooleanValue.class)) {
                return OTHER;
            } else if (type.isCompatible(DoubleValue.class)) {
                if (type.isCompatible(IntValue.class)) {
                    return INTEGER;
                }
                return type.isCompatible(LongValue.class) ? LONG : NUMBER;
            } else if (type.isCompatible(ZonedDateTimeValue.class)) {
                return ZONED_DATE_TIME;
            } else if (type.isCompatible(LocalDateTimeValue.class)) {
                return DATE_TIME;
            } else if (type.isCompatible(LocalDateValue.class)) {
                return DATE;
            }
            return type.isCompatible(StringValue.class) ? STRING : OTHER;
        }
    }

    private final class Cursor implements Rows {
        private final RowCursor cursor;
        private @Nullable RowRead row;
        private long rowNumber;

        Cursor(RowCursor cursor) {
            this.cursor = cursor;
        }

        @Override
        public boolean next() {
            row = cursor.forward();
            rowNumber++;
            return row != null;
        }

        @Override
        public long rowNumber() {
            return rowNumber;
        }

        @Override
        public boolean isMissing(int column) {
            return row().isMissing(column);
        }

        @Override
        public String text(int column) {
            return kinds[column] == CellKind.STRING
                    ? row().<StringValue>getValue(column).getStringValue()
                    : row().getAsDataCell(column).toString();
        }

        @Override
        public double number(int column) {
            return kinds[column] == CellKind.LONG
                    ? exactly(row().<LongValue>getValue(column).getLongValue(), column)
                    : row().<DoubleValue>getValue(column).getDoubleValue();
        }

        /** One look at each cell, where asking whether it is missing and then for its value takes three. */
        @Override
        public void numbers(int[] wanted, double[] into) {
            RowRead current = row();
            for (int i = 0; i < wanted.length; i++) {
                if (current.getAsDataCell(wanted[i]) instanceof DoubleCell cell) {
                    into[i] = cell.getDoubleValue();
                } else {
                    into[i] = isMissing(wanted[i]) ? Double.NaN : number(wanted[i]);
                }
            }
        }

        /** So long a number is an id, and rounding it could make two bonds, scenarios or groups one. */
        private double exactly(long value, int column) {
            if (value > LARGEST_EXACT || value < -LARGEST_EXACT) {
                throw new InputException(name + ", row " + rowNumber + ", column \""
                        + columns.get(column).name() + "\": " + value
                        + " has more digits than a number keeps. Convert the column with Number to String.");
            }
            return value;
        }

        /** A time of day is dropped, and a zoned one keeps the date of its own zone. */
        @Override
        public LocalDate date(int column) {
            return switch (kinds[column]) {
                case ZONED_DATE_TIME ->
                    row().<ZonedDateTimeValue>getValue(column)
                            .getZonedDateTime()
                            .toLocalDate();
                case DATE_TIME ->
                    row().<LocalDateTimeValue>getValue(column)
                            .getLocalDateTime()
                            .toLocalDate();
                default -> row().<LocalDateValue>getValue(column).getLocalDate();
            };
        }

        @Override
        public void close() {
            cursor.close();
        }

        private RowRead row() {
            return Objects.requireNonNull(row, "The cursor is on no row");
        }
    }
}
