package org.cashmatch.core.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.curve.Curve;
import org.cashmatch.core.job.Monitor;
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

    /** Passes on a cancel, and drops the messages that the first reading has given already. */
    private record Quiet(Monitor monitor) implements Monitor {
        @Override
        public void warn(String message) {}

        @Override
        public boolean isCancelled() {
            return monitor.isCancelled();
        }
    }

    /** The bonds bought at one time. They share most days of payment, and each day is discounted once. */
    private final class Basket {
        private final List<CashFlows> flows;
        private final double[] years;
        private final int[][] positions;

        Basket(double time) {
            flows = later.stream()
                    .map(bond -> CashFlows.of(bond, bonds.settle(), time))
                    .toList();
            years = flows.stream()
                    .flatMapToDouble(each -> Arrays.stream(each.years()))
                    .distinct()
                    .sorted()
                    .toArray();
            positions = flows.stream()
                    .map(each -> Arrays.stream(each.years())
                            .mapToInt(due -> Arrays.binarySearch(years, due))
                            .toArray())
                    .toArray(int[][]::new);
        }

        void price(Curve curve, double[] row) {
            double[] discounts = new double[years.length];
            Arrays.setAll(discounts, i -> curve.discount(years[i]));
            for (int bond = 0; bond < positions.length; bond++) {
                double[] amounts = flows.get(bond).amounts();
                double price = 0;
                for (int j = 0; j < amounts.length; j++) {
                    price += amounts[j] * discounts[positions[bond][j]];
                }
                row[FIRST_PRICE + bond] = price;
            }
        }
    }

    private final class Cursor implements Rows {
        private final YieldColumns columns =
                new YieldColumns(paths.table, paths.choice.names(), new Quiet(paths.monitor));
        private final Cells cells = columns.header.open("Pricing yields");
        private final boolean anyDated = later.stream().anyMatch(Bond::isDated);
        private final Map<Long, Basket> baskets = new HashMap<>();
        private final double[] row = new double[FIRST_PRICE + later.size()];
        private String scenario = "";
        private long rowsBefore;
        private boolean compared;

        @Override
        public boolean next() {
            while (cells.next()) {
                double time = columns.time(cells, rowsBefore++);
                boolean isToday = time == 0 && !compared;
                Curve curve = isToday || paths.keeps(time) ? paths.curve(cells, columns) : null;
                if (curve != null && isToday) {
                    compared = true;
                    TodaysPrices.compare(bonds, curve, null, "the yields at time 0 of " + name(), paths.monitor);
                } else if (curve != null) {
                    scenario = columns.scenario(cells);
                    row[TIME] = time;
                    row[PROBABILITY] = cells.fraction(columns.probability, Double.NaN);
                    long months = anyDated ? Math.round(12 * time) : 0;
                    baskets.computeIfAbsent(months, key -> new Basket(key / 12.0))
                            .price(curve, row);
                    return true;
                }
            }
            columns.header.faults().throwIfAny();
            return false;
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
