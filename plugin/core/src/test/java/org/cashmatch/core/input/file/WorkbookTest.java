package org.cashmatch.core.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @TempDir
    Path folder;

    /** A workbook whose sheets have these names, each with a title, a header, and typed cells. */
    static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Made up.");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, name);
                sheet.value(2, 0, "date");
                sheet.value(2, 1, "amount");
                sheet.value(2, 2, "rate");
                sheet.value(3, 0, LocalDate.of(2030, 4, 3));
                sheet.style(3, 0).format("dd/mm/yyyy").set();
                sheet.value(3, 1, 1.234);
                sheet.style(3, 1).format("#,##0 \"days\";[Red]0").set();
                sheet.value(3, 2, 0.041);
                sheet.style(3, 2).format("0.0%").set();
                sheet.value(4, 0, "2031-01-31");
                sheet.value(4, 1, "2,5");
                sheet.formula(4, 2, "1+1");
            }
        }
        return bytes.toByteArray();
    }

    private Table open(byte[] bytes, String sheet) throws IOException {
        return FileTable.open(
                Files.write(folder.resolve("b.xlsx"), bytes), new ReadOptions().sheet(sheet), Monitor.SILENT);
    }

    @Test
    void cellsReadAsTheyAreMeant() throws IOException {
        Table table = open(workbook("Fund"), "");
        assertThat(Contents.of(table))
                .containsExactly("date|amount|rate", "2030-04-03|1.234|4.1%", "2031-01-31|2,5|=1+1");
        assertThat(Contents.amounts(table)).containsExactly(1.234, 2.5);
    }

    @Test
    void amongSeveralSheetsTheUserChooses() throws IOException {
        byte[] bytes = workbook("Old", "New");
        assertThatThrownBy(() -> open(bytes, "")).hasMessageContainingAll("--sheet", "\"Old\", \"New\"");
        assertThatThrownBy(() -> open(bytes, "Newer")).hasMessageContaining("no sheet \"Newer\"");
        assertThat(open(bytes, "new").name()).isEqualTo("b.xlsx, sheet \"New\"");
        assertThat(open(bytes, "2").name()).isEqualTo("b.xlsx, sheet \"Old\"");
    }

    @Test
    void aPartThatIsTooLargeOrLargerThanItSaysIsRefused() throws IOException {
        byte[] bytes = workbook("Fund");
        int size = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002") + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, Integer.MAX_VALUE);
        assertThatThrownBy(() -> open(bytes, "")).hasMessageContaining("limit of 1 GB");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 1);
        assertThatThrownBy(() -> open(bytes, "")).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A2*(1+INFL1)", "DAYS360(A1,A2)"})
    void aFormulaThatWasFilledDownReadsAsItsSavedResults(String formula) throws IOException {
        Path file = Files.write(folder.resolve("f.xlsx"), workbook("Fund"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("xl/worksheets/sheet2.xml"), """
                    <worksheet><sheetData>
                    <row r="2"><c r="A2"><v>1</v></c><c r="B2"><f t="shared" ref="B2:B3" si="0">%s</f><v>100</v></c></row>
                    <row r="3"><c r="A3"><v>2</v></c><c r="B3"><f t="shared" si="0"/><v>200</v></c></row>
                    </sheetData></worksheet>""".formatted(formula));
        }
        assertThat(FileTable.sheets(file)).containsExactly("Read me", "Fund");
        assertThat(Contents.of(open(Files.readAllBytes(file), "Fund"))).endsWith("1|100", "2|200");
    }

    @Test
    void anOldWorkbookIsNamedAsSuch() {
        assertThatThrownBy(() -> open(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0}, ""))
                .hasMessageContaining(".xls workbook");
    }
}
