package org.cashmatch.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cashmatch.core.api.BondSettings;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveExtension;
import org.cashmatch.core.api.FrontierSettings;
import org.cashmatch.core.api.LaterBondSet;
import org.cashmatch.core.api.PaidAt;
import org.cashmatch.core.api.YieldKind;
import org.cashmatch.core.api.YieldUnit;
import org.cashmatch.core.job.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the values of flags strictly and in one way in every locale, and says how to mend one that is refused. */
final class Arguments {
    private Arguments() {}

    static void register(CommandLine line) {
        line.registerConverter(Double.class, Arguments::number)
                .registerConverter(Integer.class, text -> whole(text, BigDecimal::intValueExact))
                .registerConverter(Long.class, text -> whole(text, BigDecimal::longValueExact))
                .registerConverter(LocalDate.class, Arguments::date)
                .registerConverter(Path.class, Arguments::path);
        register(line, BondSettings.Market.class);
        register(line, BondSettings.PriceKind.class);
        register(line, Compounding.class);
        register(line, CurveExtension.class);
        register(line, FrontierSettings.Minimize.class);
        register(line, FrontierSettings.Parameter.class);
        register(line, LaterBondSet.class);
        register(line, PaidAt.class);
        register(line, Solver.class);
        register(line, YieldKind.class);
        register(line, YieldUnit.class);
    }

    private static <E extends Enum<E>> void register(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> choice(type, text));
    }

    /** The constant that is spelled as {@code day-first} is for {@code DAY_FIRST}. */
    static <E extends Enum<E>> E choice(Class<E> type, String text) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        choices.remove("unstated");
        E chosen = choices.get(text.toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw refusal(text, "one of " + String.join(", ", choices.keySet()));
        }
        return chosen;
    }

    static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw refusal(
                    text, "a plain number. Write it as 0.95, 1200.5 or 1.2e9, with no percent sign or separators");
        }
    }

    private static <T> T whole(String text, Function<BigDecimal, T> exactly) {
        try {
            return exactly.apply(new BigDecimal(text.strip()));
        } catch (NumberFormatException | ArithmeticException e) {
            throw refusal(text, "a whole number of a usable size. Write it as 10000, with no separators");
        }
    }

    private static LocalDate date(String text) {
        try {
            if (text.matches("\\d{4}-.*")) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException e) {
            throw refusal(text, "a day of the calendar. Write it as 2024-09-10");
        }
        throw refusal(text, "a date with the year first. Write it as 2024-09-10");
    }

    private static Path path(String text) {
        try {
            if (!text.isBlank()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            throw refusal(text, "a name that this system can open. Rename it, or use a UTF-8 locale");
        }
        throw refusal(text, "a name. Give a file or a folder");
    }

    private static TypeConversionException refusal(String text, String wanted) {
        return new TypeConversionException("\"" + text + "\" is not " + wanted + ".");
    }

    /** What is wrong with the arguments, with the flags or commands that may have been meant. */
    static String explain(ParameterException fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            message += "\nPerhaps: "
                    + String.join(
                            ", ", unmatched.getSuggestions().stream().limit(3).toList());
        }
        return message + "\nSee: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help";
    }

    /** Passes on a value only where the user gave one, so that defaults and refusals stay the core's. */
    static <T> void ifGiven(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }
}
