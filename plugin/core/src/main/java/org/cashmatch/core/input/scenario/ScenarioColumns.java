package org.cashmatch.core.input.scenario;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The columns of a scenario table, wide or long, and which bond each name in it stands for. */
final class ScenarioColumns {

    final Header header;
    final Field scenario;
    final Field time;
    final @Nullable Field probability;

    /** The long form's column of bond names; null in the wide form. */
    final @Nullable Field bond;

    /** One for each of {@link #bonds} in the wide form; just one in the long form. */
    final List<Field> prices = new ArrayList<>();

    /** The bonds met so far, as the bond table spells them. */
    final List<String> bonds = new ArrayList<>();

    private final String table;
    private final Monitor monitor;
    private final @Nullable Map<String, List<String>> wanted;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();

    ScenarioColumns(Table source, ColumnNames names, @Nullable Collection<String> known, Monitor monitor) {
        this.table = source.name();
        this.monitor = monitor;
        wanted = known == null ? null : known.stream().distinct().collect(Collectors.groupingBy(ScenarioColumns::fold));
        header = new Header(source, names, monitor);
        scenario = header.require("scenario", Content.TEXT, ScenarioIds.ALIASES.toArray(String[]::new));
        time = header.require("time", Content.YEARS, "times", "t", "year", "years", "month", "months");
        boolean weightIsBond = wanted != null && wanted.containsKey("weight");
        probability = header.find(
                "probability",
                Content.NUMBER,
                "probabilities",
                "probability %",
                "prob",
                weightIsBond ? "prob" : "weight");
        boolean isLong =
                header.has("bond") && header.has("price") || header.isChosen("bond") || header.isChosen("price");
        bond = isLong ? header.require("bond", Content.TEXT) : null;
        if (isLong) {
            prices.add(header.require("price", Content.NUMBER));
        } else {
            header.others().forEach(this::addPriceColumn);
        }
        header.check();
    }

    private void addPriceColumn(Field field) {
        if (wanted == null && Header.isAside(field)) {
            leftOut.add(field.name());
            return;
        }
        int before = bonds.size();
        int index = indexOf(field.name());
        if (index >= before) {
            prices.add(header.take(field, Content.NUMBER));
        } else if (index >= 0) {
            header.fault(table + " has two columns for bond " + Words.quote(bonds.get(index)) + ". Remove one.");
        }
    }

    /** The position in {@link #bonds} of the bond that the table names so; -1 where it is left out. */
    int indexOf(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            if (indices.size() == InputLimits.BONDS) {
                throw new InputException(table + " has prices of more bonds than the limit of "
                        + Words.count(InputLimits.BONDS) + ". Keep only those that can be bought later.");
            }
            index = add(name);
            indices.put(name, index);
        }
        return index;
    }

    private int add(String name) {
        List<String> alike = wanted == null ? List.of(name) : wanted.getOrDefault(fold(name), List.of());
        if (InputLimits.RESERVED_NAMES.contains(fold(name)) || !alike.contains(name) && alike.size() != 1) {
            leftOut.add(name);
            return -1;
        }
        String spelling = alike.contains(name) ? name : alike.get(0);
        if (!spelling.equals(name)) {
            monitor.note(table + ": " + Words.quote(name) + " is read as bond " + Words.quote(spelling) + ".");
        }
        if (!bonds.contains(spelling)) {
            bonds.add(spelling);
        }
        return bonds.indexOf(spelling);
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Warns of the names that stand for no bond. */
    void warnOfLeftOut() {
        // The generator draws this index, so a fund that links nothing passes over it with no warning.
        leftOut.removeIf(Link.INFLATION::equalsIgnoreCase);
        if (!leftOut.isEmpty()) {
            monitor.warn(table + ": " + Words.list(leftOut)
                    + (leftOut.size() == 1 ? " names no bond and is" : " name no bond and are")
                    + " left out. Check the spelling if that is not meant.");
        }
    }
}
