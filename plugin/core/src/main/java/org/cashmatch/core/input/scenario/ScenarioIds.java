package org.cashmatch.core.input.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.fault.InputLimits;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.machine.ByScenario;

/** Numbers the scenarios of a table as they are met, and then gives their natural order: 2 before 10, s2 before s10. */
public final class ScenarioIds {
    /** Other names of the {@code scenario} column. */
    public static final List<String> ALIASES = List.of(
            "scenarios", "scenario id", "scenario number", "scenario name", "scen", "path", "trial", "simulation");

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private double lastNumber = Double.NaN;
    private long lastRow = -1;
    private int last = -1;

    /** The index of this row's scenario in order of first appearance; -1 after a fault. */
    public int read(Cells cells, Field field) {
        boolean same;
        if (field.isNumeric()) {
            double number = cells.number(field);
            if (Double.isNaN(number)) {
                return -1;
            }
            same = number == lastNumber;
            lastNumber = number;
        } else {
            same = last >= 0 && cells.rowNumber() == lastRow + 1 && cells.repeats(field);
            lastRow = cells.rowNumber();
        }
        if (!same) {
            String id = cells.text(field);
            boolean wholeWithPoint = id.endsWith(".0") && endOfDigits(id, 0) == id.length() - 2 && id.length() > 2;
            last = indexOf(wholeWithPoint ? id.substring(0, id.length() - 2) : id, cells);
        }
        return last;
    }

    private int indexOf(String id, Cells cells) {
        if (id.isEmpty()) {
            return -1;
        }
        Integer known = indices.get(id);
        if (known != null) {
            return known;
        }
        if (ids.size() == InputLimits.SCENARIOS) {
            throw InputLimits.exceeded(cells.place(), "scenarios", InputLimits.SCENARIOS, "Use fewer.");
        }
        indices.put(id, ids.size());
        ids.add(id);
        return ids.size() - 1;
    }

    public int size() {
        return ids.size();
    }

    public String get(int index) {
        return ids.get(index);
    }

    /** The indices, in the natural order of their ids. */
    public int[] order(Monitor monitor) {
        Integer[] order = IntStream.range(0, ids.size()).boxed().toArray(Integer[]::new);
        Arrays.sort(order, (a, b) -> {
            if (a % ByScenario.BLOCK == 0) {
                monitor.checkCancelled();
            }
            return compare(ids.get(a), ids.get(b));
        });
        return Arrays.stream(order).mapToInt(Integer::intValue).toArray();
    }

    /** The ids in the given order. */
    public List<String> inOrder(int[] order) {
        return Arrays.stream(order).mapToObj(ids::get).toList();
    }

    /** Compares runs of digits by their length first, and all else by character. */
    static int compare(String a, String b) {
        int at = 0;
        while (at < a.length() && at < b.length()) {
            int endA = endOfDigits(a, at);
            int endB = endOfDigits(b, at);
            if (endA != endB) {
                return endA == at || endB == at ? a.charAt(at) - b.charAt(at) : endA - endB;
            }
            for (int end = Math.max(endA, at + 1); at < end; at++) {
                if (a.charAt(at) != b.charAt(at)) {
                    return a.charAt(at) - b.charAt(at);
                }
            }
        }
        return a.length() - b.length();
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
