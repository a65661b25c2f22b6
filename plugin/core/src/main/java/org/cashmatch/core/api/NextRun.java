package org.cashmatch.core.api;

import java.util.function.Function;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.machine.Relay;

/** Rewords what is said of the next run's bonds, whose date is {@link Setting#NEXT_SETTLE}. */
final class NextRun extends Relay {
    private NextRun(Monitor caller) {
        super(caller);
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
    public void warn(Message message) {
        super.warn(reworded(message));
    }

    @Override
    public void note(Message message) {
        super.note(reworded(message));
    }
}
