package org.cashmatch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.ReadOptions;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A command's input files by the names of their tables, and the flags that say how they are written. */
final class Sources {
    private final Map<String, Path> files = new LinkedHashMap<>();

    @Option(
            names = "--map",
            paramLabel = "TABLE.OURS=THEIRS",
            order = 70,
            description = "Read one of our columns from a column of another name, as in liabilities.amount=Total. TABLE"
                    + " is the file's flag without its dashes. THEIRS may be a position such as #3, or empty for no column."
                    + " Several amounts are added up. May be repeated, as may the next five.")
    private List<String> mappings = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "[TABLE=]NAME",
            order = 71,
            description = "A workbook's sheet, by name or by position from 1.")
    private List<String> sheets = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "[TABLE=]NAME",
            order = 72,
            description = "Such as windows-1250. Default: detected.")
    private List<String> encodings = new ArrayList<>();

    @Option(
            names = "--delimiter",
            paramLabel = "[TABLE=]MARK",
            order = 73,
            description = "One character, or tab. Default: detected.")
    private List<String> delimiters = new ArrayList<>();

    @Option(
            names = "--decimal-mark",
            paramLabel = "[TABLE=]MARK",
            order = 74,
            description = "point or comma. Default: detected.")
    private List<String> decimalMarks = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "[TABLE=]ORDER",
            order = 75,
            description = "day-first or month-first. Default: detected.")
    private List<String> dateOrders = new ArrayList<>();

    /** Names a table's file, where one was given. */
    Sources add(String table, @Nullable Path file) {
        if (file != null) {
            files.put(table, file);
        }
        return this;
    }

    Collection<Path> paths() {
        return files.values();
    }

    /** The user's names for a table's columns. Every table must have been added. */
    ColumnNames columns(String table) {
        ColumnNames names = ColumnNames.NONE;
        for (String mapping : mappings) {
            String[] sides = mapping.split("=", 2);
            String[] ours = sides[0].strip().split("\\.", 2);
            if (sides.length < 2 || ours.length < 2 || !files.containsKey(ours[0])) {
                throw new InputException(Message.of(
                        Setting.MAP,
                        " is \"" + mapping + "\". Write TABLE.OURS=THEIRS, where TABLE is one of " + tables() + "."));
            }
            if (ours[0].equals(table)) {
                if (names.asMap().containsKey(ours[1])
                        && (sides[1].isBlank() || names.all(ours[1]).isEmpty())) {
                    throw new InputException(
                            Message.of(Setting.MAP, " both names " + sides[0] + " and turns it off. Remove one."));
                }
                names = sides[1].isBlank() ? names.without(ours[1]) : names.plus(ours[1], sides[1]);
            }
        }
        return names;
    }

    /** Opens every file, and reports together all that cannot be opened. */
    Opened open(Monitor monitor) {
        Map<String, Table> tables = new LinkedHashMap<>();
        List<Message> faults = new ArrayList<>();
        files.forEach((table, file) -> {
            ReadOptions options = options(table);
            try {
                tables.put(table, TableFiles.open(file, options, monitor));
            } catch (InputException e) {
                faults.add(Message.of("--" + table + ": ", e.refusal()));
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException(Message.join("\n", faults));
        }
        return new Opened(tables);
    }

    /** The open tables. */
    record Opened(Map<String, Table> tables) {
        Table get(String table) {
            return Objects.requireNonNull(tables.get(table));
        }

        @Nullable
        Table ifGiven(String table) {
            return tables.get(table);
        }
    }

    private ReadOptions options(String table) {
        ReadOptions options = new ReadOptions();
        apply("--sheet", sheets, table, options::sheet);
        apply("--encoding", encodings, table, options::encoding);
        apply("--delimiter", delimiters, table, options::delimiter);
        apply(
                "--decimal-mark",
                decimalMarks,
                table,
                mark -> options.decimalMark(Arguments.choice(ReadOptions.DecimalMark.class, mark)));
        apply(
                "--date-order",
                dateOrders,
                table,
                order -> options.dateOrder(Arguments.choice(ReadOptions.DateOrder.class, order)));
        return options;
    }

    /** Sets the value that is given for this table, or else the one for all tables. */
    private void apply(String flag, List<String> values, String table, Consumer<String> setter) {
        Map<String, String> byTable = new LinkedHashMap<>();
        for (String value : values) {
            String[] sides = value.matches("[a-z-]+=.+") ? value.split("=", 2) : new String[] {"", value};
            if (!sides[0].isEmpty() && !files.containsKey(sides[0])) {
                throw new InputException(flag + " names the table \"" + sides[0] + "\". Name one of " + tables() + ".");
            }
            if (byTable.put(sides[0], sides[1]) != null) {
                throw new InputException(flag + " is given twice for one table. Write each as TABLE=VALUE.");
            }
        }
        try {
            Arguments.ifGiven(byTable.getOrDefault(table, byTable.get("")), setter);
        } catch (TypeConversionException e) {
            throw new InputException(flag + ": " + e.getMessage(), e);
        }
    }

    private String tables() {
        return String.join(", ", files.keySet());
    }
}
