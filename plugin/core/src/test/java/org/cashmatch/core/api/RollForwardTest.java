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
    void refusesAPlanOfOtherBonds() {
        Table bonds = bonds("1Y,1,0,95");
        assertThatThrownBy(() -> RollForward.run(
                        bonds, table("plan", "time,bond,units", "0,9Y,1"), bonds, HALF_A_YEAR, Monitor.SILENT))
                .hasMessageContainingAll("row 1", "\"9Y\"");
    }
}
