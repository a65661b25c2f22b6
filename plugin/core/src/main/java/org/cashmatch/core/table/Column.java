package org.cashmatch.core.table;

/** A column's name, and the type of its cells. */
public record Column(String name, Type type) {
    public static Column text(String name) {
        return new Column(name, Type.TEXT);
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER);
    }

    public static Column integer(String name) {
        return new Column(name, Type.INTEGER);
    }

    public static Column date(String name) {
        return new Column(name, Type.DATE);
    }

    /** How a column's cells are read from {@link Rows}. */
    public enum Type {
        /** By {@link Rows#text}. It may hold numbers or dates as people type them. */
        TEXT,
        /** By {@link Rows#number}. */
        NUMBER,
        /** By {@link Rows#number}, and always whole. */
        INTEGER,
        /** By {@link Rows#date}. */
        DATE
    }
}
