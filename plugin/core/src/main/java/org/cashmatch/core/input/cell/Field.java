package org.cashmatch.core.input.cell;

import org.cashmatch.core.table.Column;

/**
 * A column that a {@link Header} has found.
 *
 * @param index its position in the table, from 0
 * @param name the user's name for it
 */
public record Field(int index, String name, Column.Type type) {
    /** Whether its cells are stored as numbers, and so need no parsing. */
    public boolean isNumeric() {
        return type == Column.Type.NUMBER || type == Column.Type.INTEGER;
    }
}
