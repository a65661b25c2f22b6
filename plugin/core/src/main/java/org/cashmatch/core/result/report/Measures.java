package org.cashmatch.core.result.report;

import java.util.List;

/** The five risk measures of a summary, each with what it means in plain words. */
public final class Measures {
    private Measures() {}

    private record Explained(String key, String name, String meaning) {}

    /** A row for each measure, with its interval where the summary has one. */
    public static Listing<?> of(Row summary, Format format) {
        String level = Format.significant(100 * summary.number("alpha"), 9) + "%";
        String tail = "the worst " + Format.significant(100 - 100 * summary.number("alpha"), 6) + "% of outcomes";
        String threshold = Format.significant(summary.number("threshold"), 9);
        List<Explained> measures = List.of(
                new Explained("var", "VaR " + level, "the loss at which " + tail + " begin"),
                new Explained("cvar", "CVaR " + level, "the average loss in " + tail),
                new Explained("poe", "POE", "the chance of a loss above " + threshold),
                new Explained("bpoe", "bPOE", "the share of worst outcomes whose losses average " + threshold),
                new Explained("lower_bpoe", "Lower bPOE", "the same, but 0 where no loss is above " + threshold));
        return new Listing<>(measures)
                .text("Measure", Explained::name)
                .figure("Value", measure -> figure(summary, measure.key(), format))
                .figure("95% interval", measure -> interval(summary, measure.key(), format))
                .text("Meaning", Explained::meaning);
    }

    /** A figure of a summary by its key: a probability in percent, or an amount. */
    public static String figure(Row summary, String key, Format format) {
        return key.contains("poe") ? Format.percent(summary.number(key)) : format.amount(summary.number(key));
    }

    /** A measure's bounds, or empty text where the summary has none. */
    public static String interval(Row summary, String key, Format format) {
        return summary.has(key + "_low")
                ? figure(summary, key + "_low", format) + " to " + figure(summary, key + "_high", format)
                : "";
    }
}
