package org.cashmatch.core.input.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.input.sheet.SheetRows;
import org.cashmatch.core.table.ReadOptions.DecimalMark;
import org.cashmatch.core.text.Words;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet. A date cell reads as 2030-04-03, a percent cell as 4.5%, a formula as its saved result. */
final class WorksheetRows extends SheetRows {
    /** Quoted text, escaped characters, padding, and colours or locales in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|(?i)general");

    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|mmm");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
    private static final int LAST_DAY = 2_958_465;

    /** The digits that Excel shows. The rest would turn 4.1% into 4.1000000000000002%. */
    private static final MathContext SHOWN = new MathContext(15);

    private enum CellFormat {
        NUMBER,
        PERCENT,
        DATE
    }

    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private String[] texts = {};
    private double[] numbers = {};
    private boolean[] stored = {};
    private long rowNumber;

    WorksheetRows(String name, ReadableWorkbook workbook, int sheet) throws IOException {
        super(name);
        this.workbook = workbook;
        rows = workbook.getSheet(sheet).orElseThrow().openStream().iterator();
    }

    @Override
    public boolean advance() {
        return Workbook.guarded(name, () -> {
            boolean more = rows.hasNext();
            if (more) {
                load(rows.next());
            }
            return more;
        });
    }

    private void load(Row row) {
        if (row.getCellCount() > InputLimits.COLUMNS) {
            throw new IllegalStateException("A cell lies outside the sheet.");
        }
        rowNumber = Math.max(rowNumber + 1, row.getRowNum());
        texts = new String[row.getCellCount()];
        numbers = new double[texts.length];
        stored = new boolean[texts.length];
        for (int column = 0; column < texts.length; column++) {
            Cell cell = row.getCell(column);
            numbers[column] = Double.NaN;
            if (cell != null && cell.getValue() instanceof BigDecimal number) {
                load(column, number.doubleValue(), format(cell));
            } else {
                texts[column] = cell == null ? "" : Words.trim(text(cell));
            }
            if (texts[column].length() > InputLimits.CELL_LENGTH) {
                throw cellTooLong(column);
            }
        }
    }

    private void load(int column, double number, CellFormat format) {
        stored[column] = true;
        if (format == CellFormat.DATE && number >= 0 && number <= LAST_DAY) {
            long day = (long) (number + 0.5 / 86_400); // Half a second before midnight shows as midnight.
            texts[column] = (workbook.isDate1904() ? DAY_ZERO_1904 : DAY_ZERO)
                    .plusDays(day)
                    .toString();
        } else if (format == CellFormat.PERCENT && Double.isFinite(number)) {
            texts[column] =
                    Words.number(new BigDecimal(number, SHOWN).movePointRight(2).doubleValue()) + "%";
        } else {
            numbers[column] = number;
            texts[column] = Words.number(number);
        }
    }

    private static String text(Cell cell) {
        if (cell.getValue() != null) {
            return cell.getValue().toString();
        }
        if (cell.getRawValue() != null && (!cell.getRawValue().isEmpty() || cell.getFormula() == null)) {
            return cell.getRawValue();
        }
        return cell.getFormula() == null ? "" : "=" + cell.getFormula(); // It has no saved result.
    }

    private CellFormat format(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null
                ? CellFormat.NUMBER
                : formats.computeIfAbsent(id, key -> format(id, cell.getDataFormatString()));
    }

    /** Goes by the format's code, or without one by the numbers that the standard gives its built-in formats. */
    private static CellFormat format(int id, @Nullable String code) {
        if (id >= 14 && id <= 17 || id == 22 || id >= 27 && id <= 31 || id == 36 || id >= 50 && id <= 58) {
            return CellFormat.DATE;
        }
        String codes = code == null ? "" : LITERALS.matcher(code).replaceAll("");
        if (id == 9 || id == 10 || codes.contains("%")) {
            return CellFormat.PERCENT;
        }
        return DATE_CODES.matcher(codes).find() && !codes.contains("#") ? CellFormat.DATE : CellFormat.NUMBER;
    }

    @Override
    public int cellCount() {
        return texts.length;
    }

    @Override
    public int room() {
        return InputLimits.COLUMNS;
    }

    @Override
    public long rowNumber() {
        return rowNumber;
    }

    @Override
    public boolean isMissing(int column) {
        return text(column).isEmpty();
    }

    @Override
    public String text(int column) {
        return column < texts.length ? texts[column] : "";
    }

    @Override
    public double plainNumber(int column, DecimalMark mark) {
        return column < texts.length ? numbers[column] : Double.NaN;
    }

    @Override
    public boolean isStoredNumber(int column) {
        return column < texts.length && stored[column];
    }

    @Override
    public double fractionRead() {
        return 0;
    }

    @Override
    public void close() {
        Workbook.guarded(name, () -> {
            workbook.close();
            return true;
        });
    }
}
