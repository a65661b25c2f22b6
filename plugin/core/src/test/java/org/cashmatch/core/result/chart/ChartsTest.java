package org.cashmatch.core.result.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.axis.NumberAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartsTest {
    /** More pixels of one colour than a legend's sample has. */
    private static final int DRAWN = 1000;

    @ParameterizedTest
    @CsvSource({
        "0, 1.7e9, 1.2e9, 1.2, billions of currency units",
        "0, 5e7, 2e7, 20, millions of currency units",
        "1162, 1175, 1170, '1,170', currency units",
        "-0.003, 0.001, -1e-20, 0, currency units"
    })
    void ticksAreInTheUnitOfTheTitle(double low, double high, double tick, String text, String unit) {
        NumberAxis axis = Quantity.money("Cost").axis(new double[] {low, Double.NaN, high});
        assertThat(axis.getLabel()).isEqualTo("Cost (" + unit + ")");
        assertThat(axis.getNumberFormatOverride().format(tick)).isEqualTo(text);
    }

    @Test
    void onlyLossesBeyondTheToleranceAreDrawnAsShortfalls() throws IOException {
        double[] half = {0.5, 0.5};
        var marks = new LossChart.Marks(0.9, 0, 0, 0);
        byte[] tied = LossChart.png(new double[] {0, 0}, half, marks, LossChart.Meaning.SHORTFALL);
        assertThat(pixels(tied, Canvas.PALE_BLUE)).isGreaterThan(DRAWN);
        assertThat(pixels(tied, Canvas.ORANGE)).isLessThan(DRAWN);
        assertThat(pixels(
                        LossChart.png(new double[] {0, 1e-5}, half, marks, LossChart.Meaning.SHORTFALL), Canvas.ORANGE))
                .isGreaterThan(DRAWN);
    }

    @Test
    void theDeliveredFrontierIsDrawnOnlyWhenGiven() throws IOException {
        double[] budgets = {1, 2, 3};
        var promised = new FrontierChart.Series("Promised", budgets, new double[] {Double.NaN, 0.5, 0});
        var delivered = new FrontierChart.Series("Delivered", budgets, new double[] {1, 0.9, 0.4});
        Quantity budget = Quantity.money("Budget");
        Quantity bpoe = Quantity.probability("bPOE");
        assertThat(pixels(FrontierChart.png(budget, bpoe, promised, null), Canvas.ORANGE))
                .isZero();
        assertThat(pixels(FrontierChart.png(budget, bpoe, promised, delivered), Canvas.ORANGE))
                .isGreaterThan(DRAWN);
    }

    @Test
    void localeTimeZoneAndOtherThreadsChangeNothing() throws IOException {
        byte[] expected = income();
        assertThat(pixels(expected, Canvas.BLUE)).isGreaterThan(DRAWN);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            assertThat(IntStream.range(0, 3).parallel().mapToObj(i -> income())).containsOnly(expected);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private static byte[] income() {
        double[] amounts = {1.5e9, -2e8, 7e8};
        List<LocalDate> dates = List.of(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 2, 1), LocalDate.of(2025, 4, 1));
        return IncomeChart.png(IntStream.range(0, 3)
                .mapToObj(t -> new IncomeChart.Flows(t, dates.get(t), amounts[t], amounts[t], amounts[t], 0, 0, 0))
                .toList());
    }

    private static long pixels(byte[] png, Color colour) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel == colour.getRGB())
                .count();
    }
}
