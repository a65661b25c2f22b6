package org.cashmatch.core.market.yields;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.market.bonds.CashFlows;
import org.cashmatch.core.market.bonds.TodaysPrices;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;

/** Yield paths seen as a scenario table: each row that is kept is priced as it is read, and keeps its row number. */
final class PricedPaths implements Table {
    private static final int TIME = 1;
    private static final int PROBABILITY = 2;
    private static final int FIRST_PRICE = 3;

    private final YieldPaths paths;
    private final Bonds bonds;
    private final List<Bond> later;

    PricedPaths(YieldPaths paths, Bonds bonds, List<Bond> later) {
        this.paths = paths;
        this.bonds = bonds;
        this.later = later;
    }

    @Override
    public String name() {
        return paths.table.name();
    }

    @Override
    public List<Column> columns() {
        List<Column> columns =
                new ArrayList<>(List.of(Column.text("scenario"), Column.number("time"), Column.number("probability")));
        later.forEach(bond -> columns.add(Column.number(bond.name())));
        paths.indices().forEach(index -> columns.add(Column.number(index)));
        return columns;
    }

    @Override
    public OptionalLong rowCount() {
        return OptionalLong.of(paths.keptRows());
    }

    @Override
    public Rows open() {
        return new Cursor();
    }

    private final class Cursor implements Rows {
        /** The first reading has given the messages, and whoever reads this table reports the progress. */
        private final YieldColumns columns =
                new YieldColumns(paths.table, paths.choice, paths.linkedTo, Monitor.SILENT);

        private final Cells cells = columns.header.open("Pricing yields");
        private final boolean anyLinked = later.stream().anyMatch(bond -> bond.index() != null);
        private final boolean anyDated = later.stream().anyMatch(Bond::isDated);
        private final Map<Long, Basket> baskets = new HashMap<>();
        private final double[] row = new double[FIRST_PRICE + later.size() + columns.indices.size()];
        private String scenario = "";
        private long rowsBefore;
        private boolean compared;

        @Override
        public boolean next() {
            while (cells.next()) {
                paths.monitor.checkCancelled();
                double time = columns.time(cells, rowsBefore++);
                boolean isToday = time == 0 && !compared;
                Curve curve = isToday || paths.keeps(time) ? paths.curve(cells, columns, false) : null;
                if (curve != null && isToday) {
                    compared = true;
                    TodaysPrices.compare(bonds, curve, null, "the yields at time 0 of " + name(), paths.monitor);
                } else if (curve != null) {
                    scenario = columns.scenario(cells);
                    row[TIME] = time;
                    row[PROBABILITY] = cells.fraction(columns.probability, Double.NaN);
                    price(curve, time);
                    return true;
                }
            }
            columns.header.faults().throwIfAny();
            return false;
        }

        private void price(Curve curve, double time) {
            int column = FIRST_PRICE + later.size();
            double inflation = Double.NaN;
            for (Map.Entry<String, Field> index : columns.indices.entrySet()) {
                row[column] = paths.level(cells, index.getKey(), index.getValue());
                inflation = index.getKey().equals(Link.INFLATION) ? row[column] : inflation;
                column++;
            }
            Basket basket = baskets.computeIfAbsent(
                    anyDated ? Math.round(12 * time) : 0,
                    months -> new Basket(later.stream()
                            .map(bond -> CashFlows.of(bond, bonds.settle(), months / 12.0))
                            .toList()));
            Curve real = anyLinked ? paths.curve(cells, columns, true) : null;
            double[] fixed = basket.prices(curve);
            double[] linked = real == null ? fixed : basket.prices(real);
            for (int bond = 0; bond < fixed.length; bond++) {
                row[FIRST_PRICE + bond] = later.get(bond).index() == null ? fixed[bond] : inflation * linked[bond];
            }
        }

        @Override
        public long rowNumber() {
            return cells.rowNumber();
        }

        @Override
        public boolean isMissing(int column) {
            return Double.isNaN(row[column]);
        }

        @Override
        public String text(int column) {
            return scenario;
        }

        @Override
        public double number(int column) {
            return row[column];
        }

        @Override
        public LocalDate date(int column) {
            throw new IllegalArgumentException("Prices have no date column.");
        }

        @Override
        public void close() {
            cells.close();
        }
    }
}
