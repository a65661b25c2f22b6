package org.cashmatch.core.input.cell;

import java.util.List;
import org.cashmatch.core.table.Column;

/**
 * A column that a {@link Header} has found.
 *
 * @param index its position in the table, from 0
 * @param name the user's name for it
 * @param key that name with its spelling set aside, as {@link Header#key} gives it
 */
public record Field(int index, String name, Column.Type type, String key) {
    public Field(int index, String name, Column.Type type) {
        this(index, name, type, Header.key(name));
    }

    public static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }

    /** Whether its cells are stored as numbers, and so need no parsing. */
    public boolean isNumeric() {
        return type == Column.Type.NUMBER || type == Column.Type.INTEGER;
    }
}
