package org.cashmatch.core.job;

import org.jspecify.annotations.Nullable;

/** A table or a setting cannot be used. The message is for the user: it names the place and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Message refusal;

    public InputException(String message) {
        this(Message.of(message));
    }

    public InputException(Message refusal) {
        super(refusal.toString());
        this.refusal = refusal;
    }

    public InputException(String message, Throwable cause) {
        this(Message.of(message), cause);
    }

    public InputException(Message refusal, Throwable cause) {
        super(refusal.toString(), cause);
        this.refusal = refusal;
    }

    /** The message as a value. */
    public Message refusal() {
        return refusal == null ? Message.of(String.valueOf(getMessage())) : refusal;
    }
}
