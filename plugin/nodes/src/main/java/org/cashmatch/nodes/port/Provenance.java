package org.cashmatch.nodes.port;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataTableSpec;

/**
 * What travels with a table from node to node, in the properties of its columns. KNIME's own nodes pass those on.
 *
 * @param settlement a bond table's date. Its cells hold that too, but are not known before the nodes have run
 * @param assumptions what was assumed in making the table, for the reports of the nodes that use it
 */
public record Provenance(Optional<LocalDate> settlement, List<String> assumptions) {
    private static final Column SETTLEMENT = new Column("settlement_date", Column.Type.DATE);
    private static final String DATE = "CashMatch settlement date";
    private static final String ASSUMED = "CashMatch assumptions";

    public static Provenance of(DataTableSpec spec) {
        return new Provenance(
                property(spec, DATE).findFirst().map(LocalDate::parse),
                property(spec, ASSUMED).flatMap(String::lines).toList());
    }

    public static Provenance of(Table table, List<String> assumptions) {
        int at = table.columns().indexOf(SETTLEMENT);
        if (at < 0) {
            return new Provenance(Optional.empty(), assumptions);
        }
        try (Rows rows = table.open()) {
            return new Provenance(
                    rows.next() && !rows.isMissing(at) ? Optional.of(rows.date(at)) : Optional.empty(), assumptions);
        }
    }

    private static Stream<String> property(DataTableSpec spec, String key) {
        return spec.stream()
                .map(column -> column.getProperties().getProperty(key))
                .filter(Objects::nonNull);
    }

    DataColumnProperties properties(Column column, boolean isFirst) {
        Map<String, String> properties = new LinkedHashMap<>();
        settlement.filter(date -> column.equals(SETTLEMENT)).ifPresent(date -> properties.put(DATE, date.toString()));
        if (isFirst && !assumptions.isEmpty()) {
            properties.put(ASSUMED, String.join("\n", assumptions));
        }
        return new DataColumnProperties(properties);
    }
}
