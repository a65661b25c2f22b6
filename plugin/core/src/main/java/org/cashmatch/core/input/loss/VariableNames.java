package org.cashmatch.core.input.loss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The variables by name. Case does not matter, nor a space for an underscore, unless two names differ in nothing else. */
final class VariableNames {
    static final int UNKNOWN = -1;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    VariableNames(List<String> first) {
        first.forEach(this::add);
    }

    int add(String name) {
        exact.put(name, names.size());
        loose.merge(loosely(name), names.size(), (one, other) -> UNKNOWN);
        names.add(name);
        return names.size() - 1;
    }

    int positionOf(String name) {
        return exact.getOrDefault(name, loose.getOrDefault(loosely(name), UNKNOWN));
    }

    private static String loosely(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    String get(int position) {
        return names.get(position);
    }

    int size() {
        return names.size();
    }
}
