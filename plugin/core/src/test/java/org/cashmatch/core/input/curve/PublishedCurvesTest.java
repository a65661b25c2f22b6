package org.cashmatch.core.input.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.input.cell.Messages.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.input.file.FileTable;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small tables in the layouts of publishers. One-year discount factors are worked out beside them. */
class PublishedCurvesTest {
    private static final Offset<Double> ROUNDING = within(1e-12);

    /** Par yields of 4.68% for six months and 4.12% for a year, paid twice a year. */
    private static final double PAR = (1 - 0.0206 / 1.0234) / 1.0206;

    private final Messages said = new Messages();

    @TempDir
    Path folder;

    private static CurveChoice choice(
            ColumnNames names, @Nullable String country, @Nullable Boolean par, @Nullable Integer timesAYear) {
        return new CurveChoice(names, null, country, timesAYear, null, par, false);
    }

    /** The lines, parted by a slash and a space, as a file; as KNIME reads it with a header; and as it does without. */
    private List<Table> forms(String text) throws IOException {
        List<String> lines = List.of(text.split("/ "));
        int width = lines.stream()
                .mapToInt(line -> line.split(",", -1).length)
                .max()
                .orElseThrow();
        String[] rows = lines.stream()
                .map(line -> line.replace(',', '|') + "|".repeat(width - line.split(",", -1).length))
                .toArray(String[]::new);
        String numbered = IntStream.range(0, width).mapToObj(i -> "Column" + i).collect(Collectors.joining("|"));
        String[] first = rows[0].split("\\|", -1);
        String header = IntStream.range(0, width)
                .mapToObj(i -> first[i].isEmpty() ? "Column" + i : first[i])
                .collect(Collectors.joining("|"));
        return List.of(
                FileTable.open(Files.write(folder.resolve("c.csv"), lines), new ReadOptions(), said),
                table(header, Arrays.copyOfRange(rows, 1, rows.length)),
                table(numbered, rows));
    }

    private void assertOneYear(String text, CurveChoice choice, double discount) throws IOException {
        for (Table table : forms(text)) {
            assertThat(CurveReader.read(table, choice, null, said).discount(1)).isCloseTo(discount, ROUNDING);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "observation_date,DGS6MO,DGS1,DGS2,DFII5,DFII7,DFII10/ 2024-09-06,4,4,4,2,2,2/ 2024-09-09,4.68,4.12,3.68,2,2,2/ 2024-09-10,.,,.,.,.,.",
                "Date,6 Mo,1 Yr/ 12/31/24,4.68,4.12/ 12/31/99,5.74,5.98",
                "NEW_DATE,BC_1_5MONTH,BC_6MONTH,BC_1YEAR/ 2024-09-09T00:00:00,5,4.68,4.12",
                "Series Description,Yield on Treasury securities at 6-month constant maturity,Yield on Treasury securities at 1-year constant maturity/ Unit:,Percent:_Per_Year,Percent:_Per_Year/ Multiplier:,1,1/ Time Period,RIFLGFCM06_N.B,RIFLGFCY01_N.B/ 2024-09-09,4.68,4.12/ 2024-09-10,ND,ND",
                "Time Period,RIFLGFCM06_N.B,RIFLGFCY01_N.B/ 2024-08,4,4/ 2024-09,4.68,4.12",
                "Tenor,2024-09-09,2024-09-06/ 6 Mo,4.68,4/ 1 Yr,4.12,4/ / Source: the Treasury"
            })
    void theUsTreasurysParYieldsNeedNoSettingWhoeverPublishesThem(String text) throws IOException {
        assertOneYear(text, CurveChoice.NONE, PAR);
        assertThat(said.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",UK nominal spot curve/ / Maturity/ years:,0.5,1,1.5/ #VALUE!/ 2026-05-01,3.9,4.25,4.3/ 2026-05-04,,,",
                ",UK nominal spot curve - short end/ Maturity/ months:,6,12,13/ years:,0.49999998,0.99999996,1.08333329/ 2026-05-01,3.9,4.25,4.3",
                "Zero-coupon yield,Continuously Compounded,SVENYXX/ Par yield,Coupon-Equivalent,SVENPYXX/ / Date,BETA1,BETA2,SVENF01,SVENF02,SVENPY01,SVENPY02,SVENY01,SVENY02,TAU1,TAU2/ 1961-06-14,-1,-2,9,9,8,8,4.25,NA,0.3,-999.99"
            })
    void zeroYieldsThatCompoundContinuouslyAreKnownByTheirWords(String text) throws IOException {
        assertOneYear(text, CurveChoice.NONE, Math.exp(-0.0425));
        assertThat(said.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Index/ / Date,2024-05-31,2024-04-30/ Discount Rate (%),5.42,5.55/ Duration,16.98,16.79/ / 0.5,5.7,5.7/ 1,5.5,5.6",
                ",Apr-24,May-24/ 0.5,5.7,5.7/ 1,5.6,5.5",
                ",0.5,1,2/ 2024-05-31,5.7,5.5,5.2",
                "Month,1,2/ 2024-05,5.5,5.2",
                "Date,ZC025YR,ZC100YR,ZC3000YR/ 2024-05-31,0.06,0.055,0.05",
                "Date,Y1,M6,Y2/ 2024-05-31,5.5%,6%,5%",
                "Date,SR_6M,SR_1Y,SR_1Y6M/ 2024-05-31,6,5.5,5",
                "Maturity (months),Rate/ 6,6/ 12,5.5/ 360,5",
                ",Maturity,Yield/ 0,0.5,6/ 1,1,5.5/ 2,2,5",
                "0.5,6/ 1,5.5/ 2,5",
                "Yield,Maturity/ 6,0.5/ 5.5,1/ 5,2",
                "1M,1Y,10Y/ 6,5.5,5"
            })
    void anyOtherTableOfTenorsIsReadAsStated(String text) throws IOException {
        assertOneYear(text, choice(ColumnNames.NONE, null, false, 2), 1 / (1.0275 * 1.0275));
    }

    @Test
    void parametersBetweenTheCountriesAndTheirRatesArePassedOver() throws IOException {
        String text =
                ",Main menu,Euro,Norway/ ,,EUR_31_12_2024_UFR_3.30,NO_31_12_2024_UFR_3.30/ ,Coupon_freq,1,1/ ,LLP,20,10/ ,alpha,0.11,0.05/ ,VA,,/ ,1,0.02236,0.04/ ,2,0.02093,0.04/ ,3,0.02093,0.04";
        assertOneYear(text, choice(ColumnNames.NONE, "euro", null, null), 1 / 1.02236);
        assertThat(said.warnings).isEmpty();
        assertThat(forms(text))
                .allSatisfy(table -> assertThat(CurveReader.countries(table)).containsExactly("Euro", "Norway"));
    }

    @Test
    void theUserChoosesAmongSeries() throws IOException {
        String text = "Date,SVENPY01,SVENPY02,SVENY01,SVENY02/ 2024-09-09,6,6,4,4";
        assertOneYear(text, choice(ColumnNames.NONE, null, true, null), 1 / (1.03 * 1.03));
        Table table = forms(text).get(0);
        assertThat(CurveReader.read(
                                table,
                                choice(ColumnNames.NONE.with("tenors", "SVENPY02"), null, null, null),
                                null,
                                said)
                        .discount(1))
                .isCloseTo(1 / (1.03 * 1.03), ROUNDING);
    }

    @Test
    void aHistoryHasEveryDayWithYieldsAndItsOwnTenors() {
        Table table = table("Date|6 Mo|1 Yr|30 Yr", "12/31/24|4.68|4.12|", "10/11/10|||", "1/2/90|8|8|8");
        CurveHistory history = CurveReader.history(table, CurveChoice.NONE, said);
        assertThat(history.curves().keySet()).containsExactly(LocalDate.of(1990, 1, 2), LocalDate.of(2024, 12, 31));
        assertThat(history.curves().values())
                .extracting(CurveHistory.QuotedCurve::longestTenor)
                .containsExactly(30.0, 1.0);
        assertThat(history.curves().firstEntry().getValue().curve().discount(30))
                .isCloseTo(Math.pow(1.04, -60), ROUNDING);
        assertThat(said.warnings).isEmpty();
        assertThat(CurveReader.isHistory(table)).isTrue();
        assertThat(CurveReader.isHistory(table("scenario|time|1Y|2Y", "1|1|4|4", "1|2|4|4")))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Date|5 YR|7 YR", "DATE|DFII7|DFII10"})
    void realYieldsAreQuestionedUnlessTheyAreAskedFor(String header) {
        Table table = table(header, "09/20/2024|1.5|1.5");
        assertThat(CurveReader.read(
                                table,
                                choice(ColumnNames.NONE, "Euro", false, 1).forRealCurve(ColumnNames.NONE),
                                null,
                                said)
                        .discount(2))
                .isCloseTo(Math.pow(1.0075, -4), ROUNDING);
        assertThat(said.warnings).isEmpty();
        CurveReader.read(table, CurveChoice.NONE, null, said);
        assertThat(said.warnings).singleElement().asString().contains("real yields", "--real-curve");
    }

    @Test
    void whatIsAssumedIsSaid() {
        CurveReader.read(table("Date|1Y|2Y", "2024-09-09|0.04|0.04"), CurveChoice.NONE, null, said);
        assertThat(said.warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("--yield-unit"),
                        second -> assertThat(second).contains("par yields", "--yield-kind"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ,UK instantaneous nominal forward curve/ years:,1,2/ 2026-05-01,4,4;  forward rates
        Date,1Y,12M/ 2026-05-01,4,4;                                          same tenor
        Date,12,360/ 2026-05-01,4,4;                                          too long
        Date,1Y,2Y/ 2026-05-01,4,4/ 2026-05-32,4,4;                           row 3, column "Date"
        Tenor,2026-05-01/ 1Y,4/ 2Y,4o;                                        row 3, column "column 2"
        Date,1Y,2Y/ 45541,4,4/ 45544,4,4;                                     serial numbers
        name,colour/ a,red;                                                   date,6M,1Y,10Y
        """)
    void aFaultIsNamedWhereTheUserFindsIt(String text, String problem) throws IOException {
        Table table = forms(text).get(0);
        assertThatThrownBy(() -> CurveReader.read(table, CurveChoice.NONE, null, said))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem);
    }
}
