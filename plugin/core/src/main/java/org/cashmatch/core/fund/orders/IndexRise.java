package org.cashmatch.core.fund.orders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.Bonds;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.text.Words;

/**
 * How far the indices have risen between two runs. A linked bond's unit is so much principal as indexed on the day of
 * the run, so the units that a fund holds grow with the index.
 */
final class IndexRise {
    private final Map<String, Double> byBond = new HashMap<>();
    private final Map<String, List<Double>> byIndex = new HashMap<>();
    private final double statedPercent;
    private final Set<String> unknown = new TreeSet<>();
    private boolean statedIsUsed;

    /** @param statedPercent for an index whose ratios the two tables do not give; NaN for none */
    IndexRise(Bonds before, Bonds after, double statedPercent) {
        this.statedPercent = statedPercent;
        Map<String, Bond> next = after.inFileOrder().stream().collect(Collectors.toMap(Bond::name, bond -> bond));
        for (Bond bond : before.inFileOrder()) {
            Bond later = next.get(bond.name());
            Link from = bond.link();
            Link to = later == null ? null : later.link();
            if (from != null
                    && to != null
                    && from.ratio().isPresent()
                    && to.ratio().isPresent()) {
                double factor = to.ratio().getAsDouble() / from.ratio().getAsDouble();
                byBond.put(bond.name(), factor);
                byIndex.computeIfAbsent(from.index(), index -> new ArrayList<>())
                        .add(factor);
            }
        }
    }

    /** The units at the next run for one at this: by the bond's own ratios, by the median of its index's, or as stated. */
    double of(Bond bond) {
        String index = bond.index();
        if (index == null) {
            return 1;
        }
        List<Double> others = byIndex.get(index);
        if (others != null) {
            return byBond.getOrDefault(
                    bond.name(), others.stream().sorted().toList().get(others.size() / 2));
        }
        statedIsUsed = true;
        if (Double.isNaN(statedPercent)) {
            unknown.add(index);
            return 1;
        }
        return 1 + statedPercent / 100;
    }

    void report(Monitor monitor) {
        if (!unknown.isEmpty()) {
            monitor.warn(Message.of(
                            "The units of linked bonds grow with their index, but the rise of " + Words.list(unknown)
                                    + " is not known and is taken as 0. Give index_ratio in both tables, or set ",
                            Setting.INDEX_RISE_PERCENT,
                            ".")
                    .as(Message.Kind.ASSUMPTION));
        } else if (!statedIsUsed && !Double.isNaN(statedPercent)) {
            monitor.warn(Message.of(
                    Setting.INDEX_RISE_PERCENT,
                    " has no effect: no linked bond is held, or the index ratios give the rise."));
        }
    }
}
