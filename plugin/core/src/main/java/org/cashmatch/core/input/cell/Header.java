package org.cashmatch.core.input.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.cashmatch.core.input.fault.Faults;
import org.cashmatch.core.input.spelling.Units;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds our columns among the user's, without reading a row. Every typed reader goes:
 *
 * <pre>{@code
 * Header header = new Header(table, names, monitor);
 * Field bond = header.require("bond", Content.TEXT, "name", "cusip");
 * Field face = header.find("face", Content.NUMBER);
 * header.check();                                  // all that KNIME's configure needs
 * try (Cells cells = header.open("Reading bonds")) {
 *     while (cells.next()) {
 *         add(cells.text(bond), cells.number(face, 100));
 *     }
 * }
 * header.faults().throwIfAny();
 * }</pre>
 *
 * <p>Case, spaces, punctuation and a unit of years or currency do not matter, and {@code %} stands for "percent". A
 * column is given out once, so ask for the surest first.
 */
public final class Header {
    /** What a column must be able to hold. A text column can hold anything. */
    public enum Content {
        TEXT,
        NUMBER,
        DATE,
        /** A length of time. A unit in the column's name counts, as in "Time (months)". */
        YEARS,
        YEARS_OR_DATE
    }

    private static final Pattern UNIT =
            Pattern.compile("(?<=.)[\\s_(\\[]+(in )?(years?|yrs?|y|usd|eur|gbp|chf|jpy|cad|aud)[)\\]]?$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Pattern ASIDE =
            Pattern.compile("dates?|remarks?|notes|comments?|description|memo|currency|unnamed\\d+");
    private static final Pattern POSITION = Pattern.compile("#[1-9]\\d{0,4}");
    private static final int SHORTEST_NEAR_MISS = 4;

    private final Table table;
    private final ColumnNames names;
    private final Set<String> mapped;
    private final double[] perYear;
    private final Monitor monitor;
    private final Faults faults = new Faults();
    private final List<Field> fields = new ArrayList<>();
    private final Set<Field> taken = new HashSet<>();
    private final Set<String> asked = new TreeSet<>();
    private final Set<String> absent = new TreeSet<>();

    public Header(Table table, ColumnNames names, Monitor monitor) {
        this.table = table;
        this.mapped = names.asMap().keySet();
        this.monitor = monitor;
        this.names = names;
        perYear = new double[table.columns().size()];
        Arrays.fill(perYear, 1);
        for (Column column : table.columns()) {
            fields.add(new Field(fields.size(), Words.trim(column.name()), column.type()));
        }
    }

    /** What a column's name comes to once its spelling is set aside: "Coupon (%)" and "coupon_percent" agree. */
    public static String key(String name) {
        String lower =
                Normalizer.normalize(Words.trim(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return PUNCTUATION
                .matcher(UNIT.matcher(lower).replaceFirst("").replace("%", "percent"))
                .replaceAll("");
    }

    /** What a file calls the column at this index, from 0, where it has no name. */
    public static String unnamed(int index) {
        return "column " + (index + 1);
    }

    /** Whether a column has no name, or one that promises words or dates and no figures. */
    public static boolean isAside(Field field) {
        return field.name().equals(unnamed(field.index()))
                || ASIDE.matcher(field.key()).matches();
    }

    /** Whether no column has a name, as in a file without a header, or one that KNIME has read as Column0, Column1. */
    public boolean isHeaderless() {
        return !fields.isEmpty()
                && fields.stream().allMatch(field -> field.key().matches("col(umn)?\\d+"));
    }

    /** Every column, in the table's order. */
    public List<Field> fields() {
        return List.copyOf(fields);
    }

    /** The columns that have not been given out. */
    public List<Field> others() {
        return fields.stream().filter(field -> !taken.contains(field)).toList();
    }

    /** The columns that have not been given out, and whose keys match this regular expression. */
    public List<Field> matching(String keys) {
        Pattern pattern = Pattern.compile(keys);
        return others().stream()
                .filter(field -> pattern.matcher(field.key()).matches())
                .toList();
    }

    /** Whether the user has named a column for ours, or one has our name. Nothing is given out. */
    public boolean has(String name) {
        return isMapped(name) ? isChosen(name) : !withKey(fields, name).isEmpty();
    }

    /** Whether the user has named a column for ours. */
    public boolean isChosen(String name) {
        return !names.all(name).isEmpty();
    }

    /** Whether the user has named a column for ours, or has said that none is. */
    public boolean isMapped(String name) {
        return mapped.contains(name);
    }

    /** Whether the user has said that no column is ours. A reader that guesses by other means must ask. */
    public boolean isOff(String name) {
        return isMapped(name) && !isChosen(name);
    }

    /** The column that the user named for ours; else the one with our name; else, with a note, the first alias. */
    public @Nullable Field find(String name, Content content, String... aliases) {
        asked.add(name);
        if (isMapped(name)) {
            List<Field> chosen = chosen(name, content);
            if (chosen.size() > 1) {
                fault(
                        Setting.MAP,
                        " names " + chosen.size() + " columns of " + table.name() + " for " + name + ". Keep one.");
            }
            return chosen.isEmpty() ? null : chosen.get(0);
        }
        Field field = free(name, content);
        for (int i = 0; field == null && i < aliases.length; i++) {
            field = free(aliases[i], content);
            if (field != null) {
                monitor.note(
                        Message.of(place(), ": column " + Words.quote(field.name()) + " is read as " + name + "."));
            }
        }
        if (field == null) {
            absent.add(name);
            return null;
        }
        absent.remove(name);
        return take(field, content);
    }

    /** Gives out every column that the user named for ours. */
    public List<Field> chosen(String name, Content content) {
        asked.add(name);
        return names.all(name).stream()
                .map(theirs -> named(name, theirs))
                .filter(Objects::nonNull)
                .map(field -> take(field, content))
                .toList();
    }

    /** The column {@code month}, whose numbers {@link Cells#years} takes as months whatever its name. */
    public @Nullable Field findMonths(Content content) {
        Field field = find("month", content, "months");
        if (field != null) {
            perYear[field.index()] = 12;
        }
        return field;
    }

    /** As {@link #find}, but a missing column is a fault, which {@link #check} reports before the result can be used. */
    public Field require(String name, Content content, String... aliases) {
        Field field = find(name, content, aliases);
        if (field == null && !isChosen(name)) {
            missing(Words.quote(name), name);
        }
        return field == null ? new Field(-1, name, Column.Type.TEXT) : field;
    }

    /** Adds the fault that there is no column {@code wanted}, which mapping a column to {@code name} would mend. */
    public void missing(String wanted, String name) {
        fault(
                table.name() + " has no column " + wanted + ". " + present() + " Rename a column, or choose the one"
                        + " that holds " + name + " under ",
                Setting.MAP,
                ".");
    }

    /** Gives out a column that was chosen in another way, and checks its type. */
    public Field take(Field field, Content content) {
        taken.add(field);
        boolean dates = field.type() == Column.Type.DATE;
        if (isTime(content) && !dates) {
            perYear[field.index()] = Units.perYear(field.name());
            Units.time(field.name())
                    .ifPresent(unit -> monitor.note(
                            Message.of(place().inColumn(field.name()), ": its numbers count " + unit + ".")));
        }
        if ((content == Content.NUMBER || content == Content.YEARS) && dates
                || content == Content.DATE && field.type() == Column.Type.NUMBER) {
            fault(
                    place().inColumn(field.name()),
                    " holds " + (dates ? "dates where numbers" : "numbers where dates")
                            + " belong. Convert it, or use another.");
        }
        return field;
    }

    private static boolean isTime(Content content) {
        return content == Content.YEARS || content == Content.YEARS_OR_DATE;
    }

    private @Nullable Field free(String name, Content content) {
        List<Field> free = new ArrayList<>(others());
        mapped.forEach(ours -> names.all(ours).forEach(theirs -> free.removeAll(called(theirs))));
        List<Field> found = withKey(free, name);
        if (found.isEmpty() && isTime(content)) {
            String key = key(name);
            found = free.stream()
                    .filter(field -> key(Units.withoutTime(field.name())).equals(key))
                    .toList();
        }
        return only(name, found);
    }

    /** Those of the columns that have this name in some spelling. */
    public static List<Field> withKey(List<Field> columns, String name) {
        String key = key(name);
        return columns.stream().filter(field -> field.key().equals(key)).toList();
    }

    /** The columns that the user may mean: by their exact name, else by position, else by any spelling. */
    private List<Field> called(String theirs) {
        String name = Words.trim(theirs);
        List<Field> exact =
                fields.stream().filter(field -> field.name().equals(name)).toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        if (POSITION.matcher(name).matches()) {
            return fields.stream()
                    .skip(Integer.parseInt(name.substring(1)) - 1)
                    .limit(1)
                    .toList();
        }
        return withKey(fields, name);
    }

    private @Nullable Field named(String ours, String theirs) {
        Field field = only(ours, called(theirs));
        if (field == null) {
            fault(table.name() + " has no column " + Words.quote(theirs) + ", which was chosen for " + ours + ". "
                    + present() + " Choose one of them.");
        } else if (taken.contains(field)) {
            fault(place().inColumn(theirs), " was chosen twice. Choose another for " + ours + ".");
        }
        return field;
    }

    private @Nullable Field only(String name, List<Field> found) {
        if (found.size() > 1) {
            fault(
                    place(),
                    " has " + found.size() + " columns that could be " + name + ": "
                            + Words.choices(Field.names(found))
                            + ". Choose one by its position, such as #"
                            + (found.get(0).index() + 1) + ", under ",
                    Setting.MAP,
                    ".");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private String present() {
        if (fields.isEmpty()) {
            return "It has no columns.";
        }
        return (isHeaderless() ? "It has no header row, so its columns are " : "Its columns are ")
                + Words.choices(Field.names(fields)) + ".";
    }

    /** Throws the faults found so far. Call it once every column has been asked for. */
    public void check() {
        for (String ours : mapped) {
            if (!asked.contains(ours)) {
                fault(table.name() + ": a column was chosen for " + Words.quote(ours) + ", which is not read from"
                        + " this table. Choose for one of " + Words.choices(asked) + ".");
            }
        }
        faults.throwIfAny();
    }

    /** Warns of a column that was not given out, and has nearly the name of an optional one that is absent. */
    public void warnOfNearMisses() {
        for (Field field : others()) {
            for (String ours : absent) {
                if (isNearly(field.key(), key(ours))) {
                    monitor.warn(Message.of(
                            table.name() + ": column " + Words.quote(field.name()) + " is not read as " + ours
                                    + ". If that is what it holds, rename it, or choose it under ",
                            Setting.MAP,
                            "."));
                }
            }
        }
    }

    /** Whether their name is the start of ours, or ours with one letter wrong, missing, added or out of place. */
    private static boolean isNearly(String theirs, String ours) {
        int start = Arrays.mismatch(theirs.toCharArray(), ours.toCharArray());
        if (start < 1 || theirs.length() < SHORTEST_NEAR_MISS) {
            return false;
        }
        String a = theirs.substring(start);
        String b = ours.substring(start);
        return a.isEmpty()
                || a.substring(1).equals(b)
                || !b.isEmpty() && (b.substring(1).equals(a) || b.substring(1).equals(a.substring(1)))
                || a.length() > 1 && b.equals("" + a.charAt(1) + a.charAt(0) + a.substring(2));
    }

    /** Checks the columns and starts on the rows, reporting progress under the name of the phase. */
    public Cells open(String phase) {
        check();
        return new Cells(table, fields.toArray(Field[]::new), perYear, faults, phase, monitor);
    }

    /** The table, for a message. */
    public Place place() {
        return Place.of(table.name());
    }

    /** Adds a fault of a kind of its own. It is in parts, as {@link Message#of} takes them. */
    public void fault(Object... message) {
        faults.add(Message.of(message));
    }

    /** The faults of this table, its cells' included. */
    public Faults faults() {
        return faults;
    }
}
