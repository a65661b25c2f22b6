package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.bonds;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.figure;
import static org.cashmatch.core.api.Sheets.owed;
import static org.cashmatch.core.api.Sheets.table;

import java.time.LocalDate;
import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class RollForwardTest {
    private static final RollSettings HALF_A_YEAR =
            new RollSettings().settle(LocalDate.of(2025, 1, 15)).nextSettle(LocalDate.of(2025, 7, 15));

    @Test
    void aDedicatedPortfolioNeedsNothingMoreAYearLater() {
        Table bonds = bonds("1Y,1,0,95", "2Y,2,4,98", "3Y,3,5,99");
        DedicateSettings settings = new DedicateSettings(new MatchSettings());
        Table plan = Dedicate.run(bonds, owed("1,100", "2,200", "3,300"), settings, Monitor.SILENT)
                .plan();
        RollSettings aYear = new RollSettings().elapsed(1);
        Table next = RollForward.run(bonds, plan, bonds, aYear, Monitor.SILENT);
        assertThat(next.columns()).isEqualTo(RollForward.columns(bonds, plan, bonds, aYear, Monitor.SILENT));
        assertThat(cells(next, "bond")).containsExactly("1Y", "2Y", "3Y", "2Y (held, 1y left)", "3Y (held, 2y left)");
        assertThat(figure(Dedicate.run(next, owed("1,200", "2,300"), settings, Monitor.SILENT), "cost"))
                .isCloseTo(0, within(1e-6));
        assertThat(figure(Dedicate.run(next, owed("1,210", "2,300"), settings, Monitor.SILENT), "cost"))
                .isCloseTo(9.5, within(1e-6));
        Table later = RollForward.run(next, table("plan", "time,bond,units"), bonds, aYear, Monitor.SILENT);
        assertThat(cells(later, "bond")).containsExactly("1Y", "2Y", "3Y", "3Y (held, 1y left)");
    }

    @Test
    void datedBondsAddUpUnderTheirOwnNames() {
        String header = "bond,maturity,coupon_percent,price,held_units";
        Table bonds =
                table("bonds", header, "Gone,2025-07-15,0,98,1", "Kept,2030-01-15,4,99,2", "Off,2031-01-15,4,99,");
        Table plan = table("plan", "time,bond,units", "0,Kept,3", "0.25,Off,7", "0.5,Kept,100", "0,cash,9");
        Table next = RollForward.run(
                bonds, plan, table("next", header, "Kept,2030-01-15,4,101,2"), HALF_A_YEAR, Monitor.SILENT);
        assertThat(cells(next, "bond")).containsExactly("Kept", "Off");
        assertThat(cells(next, "held_units")).containsExactly(5.0, 7.0);
        assertThat(cells(next, "price")).containsExactly(101.0, null);
    }

    @Test
    void whatIsSaidOfTheNextBondsNamesTheNextDate() {
        String header = "bond,maturity,coupon_percent,price";
        Table bonds = table("bonds", header, "Short,2025-03-15,0,99");
        Table plan = table("plan", "time,bond,units");
        assertThatThrownBy(() -> RollForward.run(bonds, plan, bonds, HALF_A_YEAR, Monitor.SILENT))
                .hasMessageContainingAll("matured by 2025-07-15", "--next-settle")
                .hasMessageNotContaining("--settle");

        Table next = InputReader.run(
                        table("next", header, "Long,2030-01-15,0,80"),
                        null,
                        null,
                        null,
                        new InputSettings().settle(LocalDate.of(2025, 7, 1)),
                        Monitor.SILENT)
                .bonds();
        Messages said = new Messages();
        RollForward.run(bonds, plan, next, HALF_A_YEAR, said);
        assertThat(said.warnings)
                .singleElement()
                .asString()
                .contains("2025-07-01", "--next-settle")
                .doesNotContain("--settle");
    }

    @Test
    void datedBondsCannotBeRolledByYears() {
        Table bonds = bonds("Long,2030-01-15,0,80");
        assertThatThrownBy(() -> RollForward.run(
                        bonds, table("plan", "time,bond,units"), bonds, new RollSettings().elapsed(1), Monitor.SILENT))
                .hasMessageContainingAll("--settle", "--next-settle", "--elapsed");
    }

    @Test
    void refusesAPlanOfOtherBonds() {
        Table bonds = bonds("1Y,1,0,95");
        assertThatThrownBy(() -> RollForward.run(
                        bonds, table("plan", "time,bond,units", "0,9Y,1"), bonds, HALF_A_YEAR, Monitor.SILENT))
                .hasMessageContainingAll("row 1", "\"9Y\"");
    }

    @Test
    void salesComeOffTheUnitsThatTheyName() {
        Table bonds = table(
                "bonds",
                "bond,maturity,coupon_percent,frequency,held_units,may_sell",
                "5Y,5,4,1,10,yes",
                "7Y,7,0,1,1,no");
        String header = "time,bond,units,bought_time";
        Table plan = table("plan", header, "1,5Y,-2,0", "0,5Y,-4,", "0,5Y,3,", "1,5Y,5,", "2,5Y,-5,1");
        Messages said = new Messages();
        RollSettings twoYears = new RollSettings().elapsed(2);
        Table onSale = bonds("1Y,1,0,95");
        Table next = RollForward.run(bonds, plan, onSale, twoYears, said);
        assertThat(next.columns()).isEqualTo(RollForward.columns(bonds, plan, onSale, twoYears, said));
        assertThat(cells(next, "bond"))
                .containsExactly("1Y", "5Y (held, 3y left)", "7Y (held, 5y left)", "5Y (held, 4y left)");
        assertThat(cells(next, "held_units")).containsExactly(null, 7.0, 1.0, 5.0);
        assertThat(cells(next, "may_sell")).containsExactly(null, "yes", "no", "yes");
        // Nine units get the first coupon of 4, and twelve the second.
        assertThat(said.notes).anyMatch(note -> note.contains("pay 84"));
        Table tooMany = table("plan", header, "0,5Y,-6,", "1,5Y,-6,", "1,7Y,-1,0");
        assertThatThrownBy(() -> RollForward.run(bonds, tooMany, onSale, twoYears, said))
                .hasMessageContainingAll("row 2, column \"units\": sells 6", "only 4", "row 3", "only 0");
    }

    @Test
    void linkedUnitsGrowWithTheirIndex() {
        String header = "bond,maturity,coupon_percent,linked_to,index_ratio,held_units";
        Table bonds = table("bonds", header, "A,2030-01-15,1,inflation,1.25,10", "B,2031-01-15,1,inflation,2,10");
        Table plan = table("plan", "time,bond,units");
        Messages said = new Messages();
        Table next =
                RollForward.run(bonds, plan, table("next", header, "A,2030-01-15,1,inflation,1.5,"), HALF_A_YEAR, said);
        assertThat(cells(next, "held_units")).containsExactly(12.0, 12.0);
        assertThat(cells(next, "index_ratio")).containsExactly(1.5, 2.4);
        assertThat(said.warnings).isEmpty();

        Table noRatio = table("next", header, "A,2030-01-15,1,inflation,,");
        assertThat(cells(RollForward.run(bonds, plan, noRatio, HALF_A_YEAR, said), "held_units"))
                .containsExactly(10.0, 10.0);
        assertThat(said.warnings).singleElement().asString().contains("--index-rise-percent");
        RollSettings stated = new RollSettings()
                .settle(LocalDate.of(2025, 1, 15))
                .nextSettle(LocalDate.of(2025, 7, 15))
                .indexRisePercent(50.0);
        assertThat(cells(RollForward.run(bonds, plan, noRatio, stated, said), "held_units"))
                .containsExactly(15.0, 15.0);
    }

    @Test
    void theDatesMayComeWithTheTables() {
        Table list = table("bonds", "bond,maturity,coupon_percent,held_units", "5Y,5,4,1");
        Table plan = table("plan", "time,bond,units");
        Table first = RollForward.run(list, plan, bonds("1Y,1,0,95"), HALF_A_YEAR, Monitor.SILENT);
        RollSettings onward = new RollSettings().nextSettle(LocalDate.of(2026, 7, 15));
        assertThat(cells(RollForward.run(first, plan, bonds("1Y,1,0,95"), onward, Monitor.SILENT), "bond"))
                .contains("5Y (held, 3.5y left)");
        assertThat(cells(RollForward.run(first, plan, first, new RollSettings().elapsed(2), Monitor.SILENT), "bond"))
                .contains("5Y (held, 2.5y left)");
        assertThatThrownBy(() -> RollForward.run(list, plan, list, onward, Monitor.SILENT))
                .hasMessageContaining("--settle");
    }
}
