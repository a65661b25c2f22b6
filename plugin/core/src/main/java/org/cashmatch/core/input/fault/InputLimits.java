package org.cashmatch.core.input.fault;

import java.util.Set;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Place;
import org.cashmatch.core.text.Words;

/** The largest input that is accepted. Each limit lies well above real use; docs/files.md lists them. */
public final class InputLimits {
    public static final int SCENARIOS = 10_000_000;
    public static final int PERIODS = 20_000;
    public static final int BONDS = 20_000;
    public static final int COLUMNS = 25_000;
    public static final int LIABILITY_DATES = 100_000;

    /** The latest time and the longest maturity, in years. It is low enough to catch a calendar year. */
    public static final int YEARS = 1_000;

    /** Characters in one cell. */
    public static final int CELL_LENGTH = 10_000;

    /** Empty rows in succession: more than a spreadsheet has rows. */
    public static final int EMPTY_ROWS = 1_100_000;

    /** Bytes in one row of a text file. */
    public static final int ROW_BYTES = 4 << 20;

    /** Bytes in all the parts of a workbook, unpacked. */
    public static final long WORKBOOK_BYTES = 1L << 30;

    /** The size of a number. Sums and products of numbers below it cannot overflow. */
    public static final double MAGNITUDE = 1e100;

    /** What no bond may be called. */
    public static final Set<String> RESERVED_NAMES = Set.of("cash", "time", "scenario", "probability");

    private InputLimits() {}

    /** The refusal of the row that brings one more of these things than the limit allows. */
    public static InputException exceeded(Place row, String things, int limit, String remedy) {
        return new InputException(Message.of(
                row, ": there are more " + things + " than the limit of " + Words.count(limit) + ". " + remedy));
    }
}
