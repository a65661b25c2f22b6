package org.cashmatch.nodes.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.cashmatch.core.table.ColumnNames;
import org.junit.jupiter.api.Test;

class MappingTest {
    private static ColumnNames names(Roles.Liability role, String... columns) {
        return Mapping.names(Stream.of(columns)
                .map(column -> {
                    Mappings.Liability row = new Mappings.Liability();
                    row.role = role;
                    row.column = column;
                    return row;
                })
                .toArray(Mappings.Liability[]::new));
    }

    @Test
    void severalAmountsAddUp() {
        assertThat(names(Roles.Liability.AMOUNT, "Actives", "Pensioners").all("amount"))
                .containsExactly("Actives", "Pensioners");
    }

    @Test
    void noneTurnsAGuessOff() {
        assertThat(names(Roles.Liability.SCENARIO, Mapping.NONE)).isEqualTo(ColumnNames.NONE.without("scenario"));
    }

    @Test
    void anyOtherRepeatIsRefused() {
        assertThatThrownBy(() -> names(Roles.Liability.TIME, "t", "Year")).hasMessageContaining("two columns for time");
        assertThatThrownBy(() -> names(Roles.Liability.AMOUNT, Mapping.NONE, "Paid"))
                .hasMessageContaining("two columns for amount");
    }
}
