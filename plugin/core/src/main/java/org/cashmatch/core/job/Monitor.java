package org.cashmatch.core.job;

/** The caller's side of a running operation. Any thread may call it. */
public interface Monitor {
    /** Drops every message and never cancels. */
    Monitor SILENT = message -> {};

    /** Reports something that the user should look at before trusting the result. */
    void warn(String message);

    /** Reports how the input was understood, or explains a result. */
    default void note(String message) {}

    /** Reports that {@code fraction}, from 0 to 1, of the named phase is done. */
    default void progress(String phase, double fraction) {}

    /** Whether the user has asked to stop. It is asked often, so it must be cheap. */
    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancelledException} where the user has asked to stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancelledException();
        }
    }
}
