package org.cashmatch.core.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.result.report.Row;
import org.cashmatch.core.risk.LossDistribution;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ComputedTable;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.table.TableBuilder;
import org.junit.jupiter.api.Test;

class TailRiskTest {
    private final List<String> warnings = new ArrayList<>();

    private static TableBuilder table() {
        return new TableBuilder(
                "claims", Column.integer("alpha"), Column.number("Claim"), Column.number("probability"));
    }

    private List<Row> run(TableBuilder table, TailRiskSettings settings) {
        Table result = TailRisk.run(table.build(), settings.column("claim"), warnings::add);
        assertThat(result.columns()).isEqualTo(TailRisk.columns(table.build(), settings, Monitor.SILENT));
        return Row.all(result);
    }

    @Test
    void weightsEachGroupOnItsOwn() {
        TableBuilder table =
                table().row(7, 10, 1).row(null, 5, 0.2).row(7, 0, 3).row(7, 99, 0);
        List<Row> rows = run(
                table,
                new TailRiskSettings().groups(List.of("alpha")).alpha(0.5).threshold(4));
        assertThat(rows).extracting(row -> row.text("group_alpha")).containsExactly("7", "");
        assertThat(rows.get(0).number("cvar")).isCloseTo(5, within(1e-12));
        assertThat(rows.get(0).number("bpoe")).isCloseTo(0.625, within(1e-12));
        assertThat(rows.get(1).number("poe")).isEqualTo(1);
    }

    @Test
    void equalWeightsSetTheProbabilitiesAside() {
        TableBuilder table = table().row(1, 10, 0.1).row(1, 0, 0.9);
        assertThat(run(table, new TailRiskSettings().equalWeights(true)).get(0).number("mean"))
                .isEqualTo(5);
    }

    @Test
    void missingCellsAreRefusedOrCounted() {
        TableBuilder table = table().row(1, 3, 1).row(1, null, 1);
        assertThatThrownBy(() -> run(table, new TailRiskSettings()))
                .hasMessageContainingAll("row 2", "Claim", "--skip-missing");
        assertThat(run(table, new TailRiskSettings().skipMissing(true)).get(0).number("scenarios"))
                .isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains("left out");
    }

    @Test
    void aTieLostToRoundingIsWarnedOf() {
        TableBuilder table = table().row(1, 1e-13, 1).row(1, -2, 1);
        assertThat(run(table, new TailRiskSettings().tolerance(1e-9)).get(0).number("poe"))
                .isZero();
        assertThat(warnings).isEmpty();
        assertThat(run(table, new TailRiskSettings()).get(0).number("poe")).isEqualTo(0.5);
        assertThat(warnings).singleElement().asString().contains("--tolerance");
    }

    @Test
    void aCancelIsHeardWhileTheLossesAreSorted() {
        Monitor whileSorting = new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public boolean isCancelled() {
                return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                        .walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == LossDistribution.class));
            }
        };
        Table table = table().row(1, 10, 1).row(1, 0, 1).build();
        assertThatThrownBy(() -> TailRisk.run(table, new TailRiskSettings().column("claim"), whileSorting))
                .isInstanceOf(CancelledException.class);
    }

    @Test
    void aTableTooLargeForTheHeapIsRefusedAtTheStart() {
        Table endless = new ComputedTable("claims", Integer.MAX_VALUE).number("loss", row -> row);
        assertThatThrownBy(() -> TailRisk.run(endless, new TailRiskSettings(), Monitor.SILENT))
                .hasMessageContainingAll("Measuring claims needs about 104.0 GB", "-Xmx");
    }

    @Test
    void refusesWhatIsNoDistribution() {
        assertThatThrownBy(() -> run(table(), new TailRiskSettings())).hasMessageContaining("no losses");
        assertThatThrownBy(() -> run(table().row(1, 1, 0), new TailRiskSettings()))
                .hasMessageContaining("are zero");
        assertThatThrownBy(() -> run(table().row(1, 1, -1), new TailRiskSettings()))
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> TailRisk.columns(table().build(), new TailRiskSettings(), Monitor.SILENT))
                .hasMessageContainingAll("--column", "Claim");
    }
}
