package org.cashmatch.core.input.bond.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cashmatch.core.text.Words;

/** Counts bonds by what is to be said of them, so that one message says it all. */
public final class BondCount {
    private static final int NAMED = 3;

    private final Map<String, List<String>> names = new TreeMap<>();

    public void add(String what, String bond) {
        names.computeIfAbsent(what, key -> new ArrayList<>()).add(bond);
    }

    public int count() {
        return names.values().stream().mapToInt(List::size).sum();
    }

    /** Such as {@code 2 callable ("A", "B"); 1 perpetual ("C")}. */
    public String counted() {
        return join((what, bonds) -> Words.count(bonds.size()) + " " + what + examples(bonds));
    }

    /** Such as {@code 30/360 for 2 bonds}, with examples where they are few among so many bonds. */
    public String forBonds(int all) {
        return join((what, bonds) -> what + " for " + Words.counted(bonds.size(), "bond")
                + (bonds.size() < all && (bonds.size() <= NAMED || 2 * bonds.size() < all) ? examples(bonds) : ""));
    }

    private String join(BiFunction<String, List<String>, String> clause) {
        return names.entrySet().stream()
                .map(each -> clause.apply(each.getKey(), each.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String examples(List<String> bonds) {
        List<String> named = bonds.stream()
                .filter(name -> !name.isEmpty())
                .sorted()
                .limit(bonds.size() > NAMED ? 1 : NAMED)
                .toList();
        return named.isEmpty() ? "" : " (" + (bonds.size() > NAMED ? "such as " : "") + Words.list(named) + ")";
    }
}
