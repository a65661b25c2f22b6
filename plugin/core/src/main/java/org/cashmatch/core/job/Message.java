package org.cashmatch.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A refusal, a warning or a note, as a value: its kind, its place, and the settings that mend it. Whoever shows it
 * chooses the words for those settings, so nobody has to search its English.
 */
public final class Message {
    /** What a caller may treat apart from the rest. */
    public enum Kind {
        /** Nothing special. */
        GENERAL,
        /** Every sound result has it, so it needs no warning sign. */
        ROUTINE,
        /** Says what was assumed where the input is silent. Reports list these. */
        ASSUMPTION,
        /** The heap is too small; the same job may succeed once memory is freed. */
        MEMORY
    }

    /** Says nothing: the part that stands for a clause that does not apply. */
    public static final Message NONE = of();

    private final Kind kind;

    /** Strings, settings and places. */
    private final List<Object> parts;

    private Message(Kind kind, List<Object> parts) {
        this.kind = kind;
        this.parts = List.copyOf(parts);
    }

    /**
     * Joins the parts with nothing between them, as in {@code of(place, ": is empty. Set ", Setting.SETTLE, ".")}.
     *
     * @param parts each a {@link Setting}, a {@link Place}, another message, which passes on its kind, or else text
     */
    public static Message of(Object... parts) {
        List<Object> flat = new ArrayList<>();
        Kind kind = Kind.GENERAL;
        for (Object part : parts) {
            if (part instanceof Message message) {
                flat.addAll(message.parts);
                kind = kind == Kind.GENERAL ? message.kind : kind;
            } else {
                flat.add(part instanceof Setting || part instanceof Place ? part : part.toString());
            }
        }
        return new Message(kind, flat);
    }

    /** Joins parts, as {@link #of} takes them, with the separator between them. */
    public static Message join(String separator, List<?> parts) {
        return of(parts.stream()
                .flatMap(part -> Stream.of(separator, part))
                .skip(1)
                .toArray());
    }

    /** The same words, of another kind. */
    public Message as(Kind other) {
        return new Message(other, parts);
    }

    /** The same words, with one setting in the place of another. */
    public Message replacing(Setting named, Setting meant) {
        return new Message(
                kind, parts.stream().map(part -> part == named ? meant : part).toList());
    }

    public Kind kind() {
        return kind;
    }

    /** The first place that it names. */
    public Optional<Place> place() {
        return partsOf(Place.class).findFirst();
    }

    /** The settings that it names, in order. */
    public List<Setting> settings() {
        return partsOf(Setting.class).distinct().toList();
    }

    private <T> Stream<T> partsOf(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast);
    }

    /** The text, with each setting called as the reader knows it. */
    public String worded(Function<Setting, String> names) {
        return parts.stream()
                .map(part -> part instanceof Setting setting ? names.apply(setting) : part.toString())
                .collect(Collectors.joining());
    }

    /** The text for a reader who may know either name of a setting: {@code "Time limit" (--time-limit)}. */
    @Override
    public String toString() {
        return worded(setting -> '"' + setting.label() + "\" (" + setting.flag() + ")");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Message message
                && kind == message.kind
                && toString().equals(message.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }
}
