package org.cashmatch.core.cell;

import org.cashmatch.core.table.Column;

/**
 * A column that a {@link Header} has found.
 *
 * @param index its position in the table, from 0
 * @param name the user's name for it
 */
public record Field(int index, String name, Column.Type type) {}
