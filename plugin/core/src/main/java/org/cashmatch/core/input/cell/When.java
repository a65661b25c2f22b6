package org.cashmatch.core.input.cell;

import java.time.LocalDate;
import org.cashmatch.core.text.Words;
import org.jspecify.annotations.Nullable;

/** A point in time as the user gave it: a date, with NaN years; or years from today, with no date. */
public record When(double years, @Nullable LocalDate date) implements Comparable<When> {
    public static When of(double years) {
        return new When(years + 0.0, null); // Adding zero makes -0 equal to 0.
    }

    public static When of(LocalDate date) {
        return new When(Double.NaN, date);
    }

    /** Earlier first; times in years come before all dates. */
    @Override
    public int compareTo(When other) {
        return date != null && other.date != null ? date.compareTo(other.date) : Double.compare(years, other.years);
    }

    @Override
    public String toString() {
        return date == null ? "time " + Words.number(years) : date.toString();
    }
}
