package org.cashmatch.core.job;

/** The caller's side of a running operation. Any thread may call it. */
public interface Monitor {
    /** Drops every message and never cancels. */
    Monitor SILENT = message -> {};

    /** Reports something that the user should look at before trusting the result. */
    void warn(String message);

    /** Reports how the input was understood, or explains a result. */
    default void note(String message) {}

    /** A warning as a value. Override this to word its settings yourself, or to go by its kind or place. */
    default void warn(Message message) {
        warn(message.toString());
    }

    /** A note as a value. */
    default void note(Message message) {
        note(message.toString());
    }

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
