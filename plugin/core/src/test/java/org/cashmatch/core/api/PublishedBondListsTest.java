package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.all;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.figure;
import static org.cashmatch.core.api.Sheets.names;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.withHeader;
import static org.cashmatch.core.input.cell.Messages.table;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.cashmatch.core.api.BondSettings.Market;
import org.cashmatch.core.api.BondSettings.PriceKind;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

/**
 * A few rows of real lists, each named for its publisher. Costs are those of QuantLib 1.29 with HiGHS, or arithmetic;
 * accrued interest is the publisher's.
 */
class PublishedBondListsTest {
    private static final String TRADEWEB =
            "Gilt Name|ISIN|Type|Coupon|Maturity|Clean Price|Dirty Price|Yield|Accrued Interest";
    private static final String[] GILTS = {
        "UKTB 12/23|GB00BP21PX38|Bills|N/A|11/12/2023|99.899004|N/A|5.271528|N/A",
        "UKT 1 04/24|GB00BFWFPL34|Conventional|1.000|22/04/2024|98.476|98.593486|5.041462|0.117486",
        "UKT 6 12/28|GB0002404191|Conventional|6.000|07/12/2028|108.847|108.797820|4.031586|-0.049180",
        "UKT 4.625 01/34|GB00BPJJKN53|Conventional|4.625|31/01/2034|103.150|103.816101|4.240197|0.666101",
        "UKGI 1.25 11/27|GB00B128DH60|Index-linked|1.250|22/11/2027|103.126|201.129632|0.453983|0.080339",
        "UKTI 2 01/35|GB0031790826|Index-linked|2.000|26/01/2035|241.060|242.599155|0.813120|1.539155"
    };
    private static final String[] TREASURIES = {
        "N1|2026-11-15|4.625|100.90625|2.123981|103.030231",
        "N2|2026-11-15|2|95.871094|0.918478|96.789572",
        "B1|2026-11-15|6.5|105.082031|2.985054|108.067086"
    };
    private static final Table HOLDINGS = table(
            "Name|Par Value|ISIN|Price|Maturity|Coupon (%)",
            "ISSUER|50,249,000.00|US87264ABF12|98.26|Apr 15, 2030|3.88",
            "USD CASH|70,357,625.00|-|100|-|0",
            "ISSUER|49,174,000.00|US00287YBX67|97.05|Nov 21, 2029|3.2");

    private final Messages said = new Messages();
    private final BondSettings quoted = new BondSettings();
    private ColumnNames columns = ColumnNames.NONE;

    private Table read(Table bonds, String settle) {
        InputSettings settings = new InputSettings()
                .settle(LocalDate.parse(settle))
                .bonds(quoted)
                .bondColumns(columns);
        Table standard =
                InputReader.run(bonds, null, null, null, settings, said).bonds();
        Table again = InputReader.run(standard, null, null, null, new InputSettings(), Monitor.SILENT)
                .bonds();
        assertThat(all(again)).as("our own table, read with no setting").isEqualTo(all(standard));
        return standard;
    }

    private double cost(Table bonds, String settle, String... liabilities) {
        MatchSettings settings = new MatchSettings()
                .settle(LocalDate.parse(settle))
                .carryPercent(0)
                .bonds(quoted)
                .bondColumns(columns);
        Table owed = withHeader("liabilities", "date,amount", liabilities);
        double cost = figure(Dedicate.run(bonds, owed, new DedicateSettings(settings), said), "cost");
        DedicateSettings bare = new DedicateSettings(new MatchSettings().carryPercent(0));
        assertThat(figure(Dedicate.run(read(bonds, settle), owed, bare, Monitor.SILENT), "cost"))
                .isCloseTo(cost, within(1e-6));
        return cost;
    }

    @Test
    void aPriceBesideADirtyPriceOrAccruedInterestIsClean() {
        for (String rest : new String[] {"accrued int|dirty price", "accrued int|x", "x|dirty price"}) {
            Table bonds = table("cusip|maturity date|coupon|price|" + rest, TREASURIES);
            assertThat(cost(bonds, "2024-10-31", "2026-11-30,1000000")).isCloseTo(921805.45, within(0.1));
        }
        assertThat(said.warnings).noneMatch(warning -> warning.startsWith("t"));
    }

    @Test
    void bundsPayOnceAYear() {
        Table bonds = table(
                "ISIN|Coupon|Maturity|Dirty Price",
                "DE0001135234|3.75|2013-07-04|112.241",
                "DE0001135242|4.25|2014-01-04|112.945",
                "DE0001135259|4.25|2014-07-04|115.747");
        assertThat(cost(bonds, "2010-05-31", "2013-12-31,1000000", "2014-12-31,1000000"))
                .isCloseTo(1927134.38, within(0.02));
        assertThat(said.notes)
                .anyMatch(note -> note.contains("1 coupon a year") && note.contains("by the ISIN) for 3 bonds"));
    }

    @Test
    void aGiltThatIsExDividendLacksItsNextCoupon() {
        Table bonds = table(TRADEWEB, GILTS[2].replace("07/12/2028", "2028-12-07"));
        assertThat(cost(bonds, "2023-12-04", "2023-12-31,30000", "2028-12-31,1000000"))
                .isCloseTo(866906.31, within(0.1));
    }

    @Test
    void tradewebsListShowsItsShortFirstCouponAndItsIndexRatio() {
        Table read = read(table(TRADEWEB, GILTS), "2023-12-04");
        assertThat(numbers(read, "price"))
                .containsExactly(
                        new double[] {99.899004, 98.593486, 108.79782, 103.816101, 103.126 + 0.625 * 12 / 182},
                        within(1e-9));
        // The Debt Management Office gives this day as the first issue date.
        assertThat(cells(read, "issue_date")).containsExactly(null, null, null, "2023-10-12", null);
        assertThat(cells(read, "linked_to")).containsExactly(null, null, null, null, "inflation");
        assertThat(numbers(read, "index_ratio")[4]).isCloseTo((201.129632 - 0.080339) / 103.126, within(1e-5));
        assertThat(said.warnings).singleElement().asString().contains("eight months", "GB0031790826");
        assertThat(said.notes).anyMatch(note -> note.contains("equals its own for 4 bonds"));
    }

    @Test
    void aListMayLackItsIsinsOrAPriceButNotACouponThatAccrues() {
        String[] rows = Stream.of(GILTS)
                .map(row -> row.replaceFirst("GB\\w+", "").replace("99.899004", "N/A"))
                .toArray(String[]::new);
        Table read = read(table(TRADEWEB.replace("ISIN", "Ticker"), rows), "2023-12-04");
        assertThat(cells(read, "ex_dividend_days")).containsExactly(0.0, 6.0, 0.0, 0.0);
        assertThat(said.warnings)
                .singleElement()
                .asString()
                .contains("1 not on sale", "eight months (\"UKTI 2 01/35\")");
        assertThatThrownBy(() -> read(table(TRADEWEB, GILTS[1].replace("1.000", "N/A")), "2023-12-04"))
                .hasMessageContainingAll("row 1", "Coupon");
    }

    @Test
    void theDayOfTheTradeIsNotTakenForNewIssues() {
        Table read = read(table(TRADEWEB, GILTS), "2023-12-01");
        assertThat(said.warnings).anyMatch(warning -> warning.contains("that of 2023-12-04, not of 2023-12-01"));
        assertThat(cells(read, "issue_date")).containsExactly(null, null, null, "2023-10-12", null);
    }

    @Test
    void aFundsHoldingsHavePositionsCashAndRepeatedNames() {
        quoted.market(Market.US_CORPORATE).priceKind(PriceKind.CLEAN);
        assertThat(cost(HOLDINGS, "2026-01-02", "2030-06-30,1000000")).isCloseTo(843605.39, within(0.1));
        Table read = read(HOLDINGS, "2026-01-02");
        assertThat(cells(read, "bond")).containsExactly("US87264ABF12", "US00287YBX67");
        assertThat(names(read)).contains("Name", "Par Value");
        assertThat(said.warnings).anyMatch(warning -> warning.contains("1 of cash"));
    }

    @Test
    void aLonePriceStaysDirtyAndIsQuestioned() {
        assertThat(numbers(read(HOLDINGS, "2026-01-02"), "price")).containsExactly(98.26, 97.05);
        assertThat(said.warnings).anyMatch(warning -> warning.contains("--price-kind") && warning.contains("2 bonds"));
    }

    @Test
    void isharesYieldsShowThatItsPricesAreClean() {
        Table bonds = table(
                "CUSIP|Price|YTM (%)|Maturity|Coupon (%)",
                "87264ABF1|98.26|4.32|Apr 15, 2030|3.88", "03522AAJ9|92.74|5.5|Feb 01, 2046|4.9");
        assertThat(numbers(read(bonds, "2026-01-02"), "clean_price")).containsExactly(98.26, 92.74);
        assertThat(said.warnings).isEmpty();
    }

    @Test
    void aBrokersTipsIsNoFixedBond() {
        Table bonds = table(
                "Description|Coupon|Maturity|Dirty Price",
                "US Treasury TIP 0.625% 07/15/2032|0.625|07/15/2032|70",
                "US Treasury STRIPS 05/15/2032|0|05/15/2032|78");
        assertThat(cost(bonds, "2026-03-25", "2032-07-31,1000000")).isCloseTo(780000, within(0.02));
        assertThat(said.warnings).anyMatch(warning -> warning.contains("linked to inflation are left out (1)"));
        assertThat(cells(read(bonds, "2026-03-25"), "linked_to")).containsExactly("inflation", null);
        assertThat(said.notes).anyMatch(note -> note.contains("an index_ratio of 1"));
    }

    @Test
    void theWallStreetJournalQuotesIn32nds() {
        Table bonds = table(
                "Maturity|Coupon|Bid|Asked",
                "8/31/2027|3.125|98.304|98.314",
                "2/28/2027|1.125|98.202|98.212",
                "2/15/2027|2.25|99.082|99.092");
        assertThat(cells(read(bonds, "2026-09-08"), "bond")).contains("3.125% 2027-08-31");
        assertThat(said.warnings).singleElement().asString().contains("--in-32nds");
        quoted.in32nds(true);
        assertThat(cost(bonds, "2026-09-08", "2027-03-08,100000", "2027-09-08,100000"))
                .isCloseTo(194156.64, within(0.02));
        assertThatThrownBy(() -> read(table("Maturity|Coupon|Asked", "8/31/2027|3|98.45"), "2026-09-08"))
                .hasMessageContainingAll("row 1", "98.45", "--in-32nds");
    }

    @Test
    void aYieldShows32nds() {
        Table bonds = table("Maturity|Coupon|Bid|Ask|Asked Yield", "30-Jun-2021|1.125|99.054|99.060|1.714");
        // At 1.714% this note is worth 99.06, so these are decimals; 1.634% is the yield of 99 6/32.
        assertThat(numbers(read(bonds, "2019-11-15"), "clean_price")).containsExactly(99.06);
        bonds = table("Maturity|Coupon|Bid|Ask|Asked Yield", "30-Jun-2021|1.125|99.054|99.060|1.634");
        assertThat(numbers(read(bonds, "2019-11-15"), "clean_price")).containsExactly(99.1875);
    }

    @Test
    void fidelityGivesOffersAndAnInflationFactor() {
        Table bonds = table(
                "Cusip|Coupon|Maturity Date|Price Bid|Price Ask|Inflation Factor|Call protected",
                "91282CKH3|4.500|03/31/2026|100.005|100.014/2500(200)|--|Yes",
                "91282CDC2|0.125|10/15/2026|100.680|100.738|1.18943|Yes",
                "NO OFFER|4|10/15/2026|100.680|--|--|Yes",
                "CALLED|4|10/15/2026|100.680|101|--|No");
        Table read = read(bonds, "2026-03-26");
        assertThat(numbers(read, "price")[0]).isCloseTo(100.014 + 2.188187, within(1e-6));
        assertThat(cells(read, "index_ratio")).containsExactly(null, 1.18943);
        assertThat(cells(read, "linked_to")).containsExactly(null, "inflation");
        assertThat(said.warnings).singleElement().asString().contains("1 callable", "1 not on sale");
    }

    @Test
    void aCleanBidStaysCleanInOurTable() {
        Table bonds = table(
                "bond|maturity|coupon_percent|Asked|Bid|held_units",
                "A|2030-01-15|4|99-16|99-08|10",
                "Z|2025-01-15|0|98|97|");
        columns = ColumnNames.NONE.with("bid_price", "Bid");
        DedicateSettings selling = new DedicateSettings(new MatchSettings().saleCostPercent(0.0));
        PlanResult result = Dedicate.run(
                read(bonds, "2024-04-15"), withHeader("owed", "date,amount", "2025-01-15,100"), selling, said);
        assertThat(figure(result, "cost")).isCloseTo(98 - 10 * (99.25 + 2.0 * 91 / 182), within(1e-6));
    }
}
