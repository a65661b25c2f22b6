package org.cashmatch.workflows.knime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Skips tests unless {@code -Dknime.home} is given. They may take a {@link Knime}, which all of them share. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = Installation.PROPERTY, matches = ".+", disabledReason = "No -Dknime.home")
@ExtendWith(NeedsKnime.Shared.class)
public @interface NeedsKnime {
    /** Starts KNIME on first use. JUnit closes it after the last test. */
    final class Shared extends TypeBasedParameterResolver<Knime> {
        @Override
        public Knime resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(Knime.class, key -> start(), Knime.class);
        }

        private static Knime start() {
            try {
                // KNIME validates node descriptions, and logs coding problems, only with assertions on.
                return new Knime(Installation.named(), List.of("-Xmx2g", "-ea:org.knime..."));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
