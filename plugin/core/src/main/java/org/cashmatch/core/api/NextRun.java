package org.cashmatch.core.api;

import java.util.function.Function;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;

/** Rewords what is said of the next run's bonds, whose date is {@link Setting#NEXT_SETTLE}. */
final class NextRun implements Monitor {
    private final Monitor caller;

    private NextRun(Monitor caller) {
        this.caller = caller;
    }

    static <T> T read(Function<Monitor, T> reading, Monitor monitor) {
        try {
            return reading.apply(new NextRun(monitor));
        } catch (InputException e) {
            throw new InputException(reworded(e.refusal()), e);
        }
    }

    private static Message reworded(Message message) {
        return message.replacing(Setting.SETTLE, Setting.NEXT_SETTLE);
    }

    @Override
    public void warn(String message) {
        caller.warn(message);
    }

    @Override
    public void note(String message) {
        caller.note(message);
    }

    @Override
    public void warn(Message message) {
        caller.warn(reworded(message));
    }

    @Override
    public void note(Message message) {
        caller.note(reworded(message));
    }

    @Override
    public void progress(String phase, double fraction) {
        caller.progress(phase, fraction);
    }

    @Override
    public boolean isCancelled() {
        return caller.isCancelled();
    }
}
