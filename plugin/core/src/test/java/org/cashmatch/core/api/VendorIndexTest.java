package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.api.Sheets.cells;
import static org.cashmatch.core.api.Sheets.names;
import static org.cashmatch.core.api.Sheets.numbers;
import static org.cashmatch.core.api.Sheets.table;

import org.cashmatch.core.input.cell.Messages;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class VendorIndexTest {
    private static final Table BONDS =
            table("bonds", "bond,maturity,coupon_percent,linked_to", "N,10,0,", "I,5,0,inflation");

    private final Messages said = new Messages();

    private static PricerSettings zeros() {
        return new PricerSettings()
                .kind(YieldKind.ZERO)
                .compounding(Compounding.ANNUAL)
                .unit(YieldUnit.PERCENT);
    }

    @Test
    void realYieldsPriceLinkedBondsInMoneyOfTheirDate() {
        Table paths = table(
                "paths",
                "scenario,time,1Y,30Y,real 5Y,Real 10Y,CPI",
                "a,0,4,4,2,2,250",
                "a,1,5,5,1,1,260",
                "a,2,3,3,-1,-1,275");
        Table made = Pricer.run(
                        BONDS,
                        paths,
                        zeros().sellAfter(1).yieldColumns(ColumnNames.NONE.with("inflation", "CPI")),
                        said)
                .scenarios();
        assertThat(names(made)).endsWith("N", "I", "N after 1Y", "I after 1Y", "inflation");
        assertThat(numbers(made, "inflation")).containsExactly(1.04, 1.1);
        assertThat(numbers(made, "I"))
                .containsExactly(new double[] {104 / Math.pow(1.01, 5), 110 / Math.pow(0.99, 5)}, within(1e-10));
        assertThat(numbers(made, "N after 1Y")[0]).isCloseTo(100 / Math.pow(1.05, 9), within(1e-10));
    }

    @Test
    void withoutRealYieldsLinkedBondsAreOnSaleTodayOnly() {
        Table paths = table("paths", "scenario,time,1Y,30Y,inflation,wages,equity", "a,1,5,5,1.02,1.03,1.2");
        PricedScenarios made = Pricer.run(BONDS, paths, zeros().indices("wages"), said);
        assertThat(names(made.scenarios())).endsWith("N", "wages", "inflation");
        assertThat(made.addsBonds()).isFalse();
        assertThat(cells(made.bonds(), "bond")).containsExactly("N", "I");
        assertThat(String.join("\n", said.warnings)).contains("today only: \"I\"", "left out: \"equity\"", "--index");
    }

    @Test
    void refusesWhatIsNoIndex() {
        Table rates = table(
                "paths",
                "scenario,time,1Y,30Y,inflation",
                "a,0,5,5,100",
                "b,0,5,5,101",
                "a,1,5,5,-0.01",
                "b,1,5,5,103");
        assertThatThrownBy(() -> Pricer.run(BONDS, rates, zeros(), said))
                .hasMessageContainingAll("same index today", "not its rate");
        assertThatThrownBy(() -> Pricer.run(BONDS, rates, zeros().indices("wages"), said))
                .hasMessageContaining("no column \"wages\"");
        Table real = table("paths", "scenario,time,1Y,30Y,real 5Y", "a,1,5,5,1");
        assertThatThrownBy(() -> Pricer.run(BONDS, real, zeros(), said))
                .hasMessageContaining("goes with its real yields");
    }
}
