package org.cashmatch.nodes.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;

class LocationsTest {
    @Test
    void aUrlKeepsEveryCharacterOfAPath() {
        String path = "../Q1 #2/100% a+b?.csv";

        assertThat(URI.create(Locations.url("knime.workflow", path)))
                .hasHost("knime.workflow")
                .hasPath("/" + path);
    }
}
