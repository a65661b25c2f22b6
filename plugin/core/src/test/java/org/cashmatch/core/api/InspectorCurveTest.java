package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cashmatch.core.input.cell.Messages.table;

import java.util.List;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.table.Table;
import org.junit.jupiter.api.Test;

class InspectorCurveTest {
    private static final Table CURVE = table("Date|1Y|2Y", "2024-09-09|4|5");

    private static InputSettings zeroYields() {
        return new InputSettings()
                .curve(new CurveSettings().kind(YieldKind.ZERO).compounding(Compounding.ANNUAL));
    }

    @Test
    void showsTheCurveWithoutBonds() {
        List<Row> points = Row.all(Inspector.run(null, null, null, CURVE, zeroYields(), Monitor.SILENT)
                .curve());
        assertThat(points).extracting(row -> row.number("time")).containsExactly(0.25, 0.5, 1.0, 2.0);
        assertThat(points.get(3).number("zero_percent")).isCloseTo(5, within(1e-12));
    }

    @Test
    void pricesTheBondsThatHaveNoPriceEvenOnTheirSide() {
        Table bonds = table("bond|A|B|C", "maturity|1|2|4", "coupon_percent|0|0|0", "price|96||");
        List<Row> rows = Row.all(
                Inspector.run(bonds, null, null, CURVE, zeroYields().extension(CurveExtension.ZERO), Monitor.SILENT)
                        .bonds());
        assertThat(rows.stream().mapToDouble(row -> row.number("price")).toArray())
                .containsExactly(new double[] {96, 100 / Math.pow(1.05, 2), 100 / Math.pow(1.05, 4)}, within(1e-10));
    }
}
