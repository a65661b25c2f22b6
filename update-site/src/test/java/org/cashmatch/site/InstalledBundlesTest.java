package org.cashmatch.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;

/** Starts Equinox on the bundles that the p2 director has installed from the zip. */
class InstalledBundlesTest {
    private static final Map<String, Bundle> INSTALLED = new HashMap<>();
    private static Equinox equinox;

    @BeforeAll
    static void start(@TempDir Path storage) throws BundleException, IOException {
        equinox = new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        equinox.start();
        try (Stream<Path> jars = Files.list(Path.of("target/installed/plugins"))) {
            for (Path jar : jars.toList()) {
                Bundle bundle =
                        equinox.getBundleContext().installBundle(jar.toUri().toString());
                INSTALLED.put(bundle.getSymbolicName(), bundle);
            }
        }
    }

    @AfterAll
    static void stop() throws BundleException, InterruptedException {
        equinox.stop();
        equinox.waitForStop(10_000);
    }

    @Test
    void theClassPathCannotStandInForTheBundle() {
        assertThat(getClass().getResource("/org/cashmatch/core/table/Table.class"))
                .isNull();
        assertThat(getClass().getResource("/com/opengamma/strata/basics/ReferenceData.class"))
                .isNull();
    }

    @Test
    void coreExportsItsThreePackagesAndNoLibrary() {
        assertThat(revision("org.cashmatch.core").getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE))
                .extracting(export -> export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                .containsExactlyInAnyOrder(
                        "org.cashmatch.core.api", "org.cashmatch.core.job", "org.cashmatch.core.table");
    }

    @Test
    void theNodesRequireKnime() {
        assertThat(revision("org.cashmatch.nodes").getDeclaredRequirements(BundleRevision.BUNDLE_NAMESPACE))
                .extracting(required -> required.getDirectives().get(Constants.FILTER_DIRECTIVE))
                .contains("(&(osgi.wiring.bundle=org.knime.core)(&(bundle-version>=5.8.0)(!(bundle-version>=6.0.0))))");
        assertThatExceptionOfType(BundleException.class)
                .isThrownBy(INSTALLED.get("org.cashmatch.nodes")::start)
                .withMessageContaining("Require-Bundle: org.knime.");
    }

    /**
     * The bond pays 3 on 2026-09-03 and 103 on 2027-03-03. Six London business days before the first, which skip the
     * bank holiday of 31 August, is the settlement date. So only Strata's calendar puts it ex-dividend, with accrued
     * interest of -3 * 9 / 184, and 206 takes two units.
     */
    @Test
    void solvesFromAWorkbookAndACsvFileAndDrawsTheChart(@TempDir Path folder) throws Exception {
        writeWorkbook(
                folder.resolve("bonds.xlsx"),
                "bond,maturity,coupon_percent,clean_price,ex_dividend_days,calendar",
                "gilt,2027-03-03,6,101,6,GBLO");
        Files.writeString(folder.resolve("liabilities.csv"), "date,amount\n2027-03-03,206\n");

        Map<String, Object> found = probe().apply(folder);

        assertThat(found).containsEntry("status", "optimal");
        assertThat((Double) found.get("cost")).isCloseTo(2 * (101 - 3.0 * 9 / 184), within(1e-6));
        assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) found.get("chart")))
                        .getWidth())
                .isGreaterThan(400);
    }

    private static BundleRevision revision(String name) {
        return INSTALLED.get(name).adapt(BundleRevision.class);
    }

    private static void writeWorkbook(Path file, String... rows) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Bonds");
            for (int row = 0; row < rows.length; row++) {
                String[] cells = rows[row].split(",");
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    @SuppressWarnings("unchecked") // Probe is such a function, but of another class loader.
    private static Function<Path, Map<String, Object>> probe() throws Exception {
        String name = "org.cashmatch.site.Probe";
        String entry = name.replace('.', '/') + ".class";
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
        headers.putValue(Constants.REQUIRE_BUNDLE, "org.cashmatch.core");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                InputStream compiled = InstalledBundlesTest.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            compiled.transferTo(jar);
        }
        Bundle bundle = equinox.getBundleContext().installBundle(name, new ByteArrayInputStream(bytes.toByteArray()));
        return (Function<Path, Map<String, Object>>)
                bundle.loadClass(name).getConstructor().newInstance();
    }
}
