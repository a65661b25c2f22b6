package org.cashmatch.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cashmatch.core.job.Setting;
import org.cashmatch.nodes.widget.Option;
import org.junit.jupiter.api.Test;
import org.knime.node.parameters.NodeParameters;

/** Core's messages name settings by their labels, which a user must then find in a dialog. */
class SettingLabelsTest {
    /** These are tables, and so ports. */
    private static final Set<Setting> PORTS = EnumSet.of(Setting.REAL_CURVE);

    @Test
    void everySettingIsInSomeDialogUnderItsLabel() throws Exception {
        Set<String> labels = new TreeSet<>();
        var factories = Pattern.compile("factory-class=\"(.*)NodeFactory\"")
                .matcher(Files.readString(Path.of("src/main/resources/plugin.xml")));
        while (factories.find()) {
            var constructor = Class.forName(factories.group(1) + "Parameters").getDeclaredConstructor();
            constructor.setAccessible(true);
            Option.of((NodeParameters) constructor.newInstance()).forEach(option -> labels.add(option.label()));
        }

        assertThat(Stream.of(Setting.values())
                        .filter(setting -> !PORTS.contains(setting) && !labels.contains(setting.label()))
                        .map(Setting::label))
                .isEmpty();
    }
}
