package org.cashmatch.core.input.scenario;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cashmatch.core.machine.ByScenario;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Memo;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;

/** Scenarios as a wide table, scenario by scenario. It has a probability column only where probabilities differ. */
final class ScenarioTable implements Table {
    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,8}");

    /** Scenarios that are turned into rows at a time, so that each visit to a block of prices takes several. */
    private static final int TILE = 32;

    private static final int TIME = 1;

    private final Scenarios scenarios;
    private final List<Column> columns = new ArrayList<>();
    private final int firstPrice;

    ScenarioTable(Scenarios shown) {
        scenarios = Indices.amongPrices(shown);
        boolean numbered = scenarios.ids().stream().allMatch(WHOLE.asMatchPredicate());
        columns.add(numbered ? Column.integer("scenario") : Column.text("scenario"));
        columns.add(Column.number("time"));
        if (!scenarios.isEquallyLikely()) {
            columns.add(Column.number("probability"));
        }
        firstPrice = columns.size();
        scenarios.bonds().forEach(bond -> columns.add(Column.number(bond)));
    }

    /** Whether the columns were found as they are meant. A user's choice, or a bond named "prob", may make it otherwise. */
    boolean agreesWith(ScenarioColumns found) {
        int probability = found.probability == null ? TIME : found.probability.index();
        return found.bond == null
                && found.scenario.index() == 0
                && found.time.index() == TIME
                && probability == firstPrice - 1;
    }

    /** The scenarios with just the prices that were found, under their bonds' names. No price is copied. */
    Scenarios keeping(ScenarioColumns found, String name) {
        List<List<ByScenario>> prices = scenarios.prices().stream()
                .map(all -> found.prices.stream()
                        .map(field -> all.get(field.index() - firstPrice))
                        .toList())
                .toList();
        Map<String, Scenarios.PriceRange> today = new HashMap<>(scenarios.today());
        today.keySet().retainAll(found.bonds);
        return new Scenarios(
                name,
                scenarios.ids(),
                scenarios.probabilities(),
                scenarios.step(),
                List.copyOf(found.bonds),
                prices,
                today,
                Map.of());
    }

    @Override
    public String name() {
        return scenarios.name();
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of((long) scenarios.count() * scenarios.periods());
    }

    @Override
    public Rows open() {
        return new TiledRows();
    }

    /** It holds the scenarios as a reader would find them in the rows, which have no time 0 and only imply the step. */
    @Override
    public Memo memo() {
        Memo memo = new Memo();
        memo.keep(new ScenarioTable(new Scenarios(
                name(),
                scenarios.ids(),
                scenarios.probabilities(),
                TimeGrid.step(times()),
                scenarios.bonds(),
                scenarios.prices(),
                Map.of(),
                Map.of())));
        return memo;
    }

    private double[] times() {
        return IntStream.rangeClosed(1, scenarios.periods())
                .mapToDouble(scenarios::time)
                .toArray();
    }

    private final class TiledRows implements Rows {
        private final int periods = scenarios.periods();
        private final int bonds = scenarios.bonds().size();
        private final double[] times = times();
        private final double[][] tile = new double[Math.min(TILE, scenarios.count())][periods * bonds];
        private int scenario = -1;
        private int period = periods - 1;
        private double id;

        @Override
        public boolean next() {
            if (++period < periods) {
                return true;
            }
            if (++scenario >= scenarios.count()) {
                return false;
            }
            period = 0;
            if (scenario % TILE == 0) {
                fillTile();
            }
            id = columns.get(0).type() == Column.Type.INTEGER ? Integer.parseInt(text(0)) : Double.NaN;
            return true;
        }

        private void fillTile() {
            int count = Math.min(TILE, scenarios.count() - scenario);
            int at = 0;
            for (List<ByScenario> ofPeriod : scenarios.prices()) {
                for (ByScenario prices : ofPeriod) {
                    double[] block = prices.block(scenario / ByScenario.BLOCK);
                    for (int i = 0; i < count; i++) {
                        tile[i][at] = block[scenario % ByScenario.BLOCK + i];
                    }
                    at++;
                }
            }
        }

        @Override
        public long rowNumber() {
            return (long) scenario * periods + period + 1;
        }

        @Override
        public boolean isMissing(int column) {
            return false;
        }

        @Override
        public String text(int column) {
            return scenarios.ids().get(scenario);
        }

        @Override
        public double number(int column) {
            if (column >= firstPrice) {
                return tile[scenario % TILE][period * bonds + column - firstPrice];
            }
            return column == 0 ? id : column == TIME ? times[period] : scenarios.probabilities()[scenario];
        }

        @Override
        public LocalDate date(int column) {
            throw new IllegalArgumentException("Scenarios have no date column.");
        }

        @Override
        public void close() {}
    }
}
