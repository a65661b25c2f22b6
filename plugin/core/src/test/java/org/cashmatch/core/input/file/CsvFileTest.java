package org.cashmatch.core.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
    private final Messages said = new Messages();

    @TempDir
    Path folder;

    private Table open(byte[] bytes, ReadOptions options) throws IOException {
        return FileTable.open(Files.write(folder.resolve("f.csv"), bytes), options, said);
    }

    private Table open(String text) throws IOException {
        return open(text.getBytes(StandardCharsets.UTF_8), new ReadOptions());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,amount\n1,2.5\n2,1200",
                "time,amount\r\n1,2.5\r\n\r\n2,\"1,200\"\r\n",
                "time,amount\r1,2.5\r2,1200\r",
                "\ufeffTime ; Amount\n1;2,5\n2;1.200\n;\n",
                "time\tamount\n1\t2,5\n2\t1 200\n",
                "time|amount\n1|2.5\n2|1200\n",
                "time,cfs,Remarks\n1,2.5,first\n2,1200,\n",
                "time,amount,,\n1,2.5,2.5,\n2,1200,1202.5,checked\n",
                "time,amount\n(years),$\n1,2.5\n2,1200\n",
                "time,amount,note\n1,2.5,a;b|c\n2,1200,d;e|f\n",
                "sep=;\ntime;amount\n1;2,5\n2;1200\n",
                "Fund A, projection\nValuation date:,2024-09-10\n\ntime,amount\n1,2.5\n2,1200\n",
                "Fund A,,,\n,,,\n,time,amount,\n,1,2.5,\n,2,1200,\n",
                "\"time\", \"amount\"\n\"1\", \"2.5\"\n 2 , 1200 ,,\n",
                "time;amount;note\n1;2,5;a, b, c\n2;1200;\"two\nlines; 5\"\" wide\"\n"
            })
    void ordinaryFilesReadAlike(String text) throws IOException {
        assertThat(Contents.amounts(open(text))).containsExactly(2.5, 1200.0);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void encodingsAreDetected(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + "bond,price\nÉtat €,5\n").getBytes(Charset.forName(charset));
        assertThat(Contents.of(open(bytes, new ReadOptions()))).containsExactly("bond|price", "État €|5");
        assertThat(said.warnings).hasSize(charset.startsWith("windows") ? 1 : 0);
    }

    @Test
    void aStrayByteInUtf8IsReportedInItsCell() {
        byte[] bytes = "bond,price\nÉté à Orléans,5\nx,6\n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 4] = (byte) 0xe9;
        assertThatThrownBy(() -> open(bytes, new ReadOptions())).hasMessageContainingAll("row 3", "--encoding");
    }

    @Test
    void settingsOverrideDetection() throws IOException {
        byte[] bytes = "bond:price\nŁódź:5\n".getBytes(Charset.forName("windows-1250"));
        assertThat(Contents.of(
                        open(bytes, new ReadOptions().encoding("windows-1250").delimiter(":"))))
                .containsExactly("bond|price", "Łódź|5");
        assertThatThrownBy(() -> Contents.of(open(bytes, new ReadOptions().encoding("UTF-8"))))
                .hasMessageContainingAll("row 2", "--encoding");
    }

    @Test
    void aFileWithoutAHeaderKeepsItsFirstRow() throws IOException {
        assertThat(Contents.of(open("9127,BILL,0,9/10/2024,,99.9\n91K2,NOTE,0.04,9/12/2024,,99.8\n")))
                .containsExactly(
                        "column 1|column 2|column 3|column 4|column 5|column 6",
                        "9127|BILL|0|9/10/2024||99.9",
                        "91K2|NOTE|0.04|9/12/2024||99.8");
        assertThat(Contents.of(open("0.01,0.02\n0.03,0.04\n"))).hasSize(3);
    }

    @Test
    void aHeaderMayHoldNumbersAndAFaultyRowIsNoHeader() throws IOException {
        assertThat(Contents.of(open("scenario,time,0.5,1\na,1,x,y\na,2,3,4\na,3,3,4\n"))
                        .get(0))
                .isEqualTo("scenario|time|0.5|1");
        assertThat(Contents.of(open("pnl\n#N/A\n1\n2\n")).get(0)).isEqualTo("pnl");
    }

    @Test
    void oneColumnMayHaveDecimalCommas() throws IOException {
        assertThat(Contents.of(open("loss\n1,5\n-2,25\n"))).containsExactly("loss", "1,5", "-2,25");
    }

    @Test
    void aStrayDelimiterOrQuoteIsRefusedWithItsRow() {
        assertThatThrownBy(() -> Contents.amounts(open("time,amount\n1,x\n2,1,200\n")))
                .hasMessageContainingAll("row 2", "row 3 has 3 cells");
        assertThatThrownBy(() -> Contents.amounts(open("time,amount\n1,5\n2,\"6\n3,7\n")))
                .hasMessageContainingAll("row 3", "quote");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,LF", "UTF-8,CRLF", "UTF-8,CR", "UTF-16,CRLF"})
    void rowsAndTheirNumbersSurviveTheCutsBetweenChunks(String charset, String ending) throws IOException {
        String end = ending.replace("CR", "\r").replace("LF", "\n");
        StringBuilder text = new StringBuilder("time,note" + end);
        List<String> notes = new ArrayList<>();
        Random random = new Random(3);
        for (int row = 0; row < 30_000; row++) {
            notes.add("é\ud83d\ude00" + ("\"," + end).repeat(row % 2) + "x".repeat(1 + random.nextInt(20)));
            text.append(row)
                    .append(",\"")
                    .append(notes.get(row).replace("\"", "\"\""))
                    .append('"')
                    .append(end);
        }
        try (Rows rows = open(text.toString().getBytes(Charset.forName(charset)), new ReadOptions())
                .open()) {
            for (int row = 0; row < notes.size(); row++) {
                rows.next();
                assertEquals(
                        (2 + row + row / 2) + " " + row + notes.get(row),
                        rows.rowNumber() + " " + rows.text(0) + rows.text(1));
            }
            assertThat(rows.next()).isFalse();
        }
    }

    @Test
    void limitsAreNamed() {
        assertThatThrownBy(() -> open("a" + "\n".repeat(InputLimits.EMPTY_ROWS + 2) + "1"))
                .hasMessageContaining("empty rows");
        assertThatThrownBy(() -> open("a,b\n1," + "x".repeat(InputLimits.CELL_LENGTH + 1)))
                .hasMessageContainingAll("row 2", "10,000 characters");
        assertThatThrownBy(() -> open("x".repeat(InputLimits.ROW_BYTES + 1))).hasMessageContaining("4 MB");
        assertThatThrownBy(() -> open("x,".repeat(InputLimits.COLUMNS + 1))).hasMessageContaining("25,000 columns");
    }

    @Test
    void whatIsNoTableIsRefused() {
        assertThatThrownBy(() -> open("\n,,\n")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> open(new byte[] {1, 0, 0, 2}, new ReadOptions()))
                .hasMessageContaining("neither text");
        assertThatThrownBy(() -> FileTable.open(folder, new ReadOptions(), said))
                .hasMessageContaining("is a folder");
        assertThatThrownBy(() -> FileTable.open(folder.resolve("no.csv"), new ReadOptions(), said))
                .hasMessageContainingAll("no.csv", "does not exist");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,100,,\n2,1,200,\n", "1,3,100,\n2,1,200.50,\n", "1,100,,\n2,94,8,\n"})
    void aNumberCutAtItsCommaDoesNotHideInEmptyColumns(String rows) {
        assertThatThrownBy(() -> Contents.amounts(open("time,amount,,\n" + rows)))
                .hasMessageContainingAll("has 3 cells", "quotes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sep=,\n", "Prices,,\n,,\n", "# Exported today\n# By the desk\n"})
    void aTitleAboveATableWithoutAHeaderIsNoHeader(String title) throws IOException {
        assertThat(Contents.of(open(title + "A,1,2\nB,3,4\n")))
                .containsExactly("column 1|column 2|column 3", "A|1|2", "B|3|4");
    }
}
