package org.cashmatch.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static final int TRIALS = Integer.getInteger("trials", 50_000);

    private static String written(double value) {
        byte[] bytes = new byte[Decimals.LONGEST];
        return new String(bytes, 0, Decimals.write(value, bytes, 0), StandardCharsets.US_ASCII);
    }

    @Test
    void readingAgreesWithJavaToTheLastBit() {
        Random random = new Random(1);
        for (int i = 0; i < TRIALS; i++) {
            long digits = random.nextLong(1_000_000_000_000_000_000L) >> random.nextInt(10);
            int decimals = random.nextInt(Decimals.MOST_DIGITS + 1);
            if (i % 4 == 0) { // Halfway between two doubles, or next to that.
                decimals = random.nextInt(3);
                digits = (random.nextLong(1L << 52, 1L << 53) * 2 + 1) * (long) Math.pow(5, decimals)
                        + random.nextInt(3)
                        - 1;
            }
            assertEquals(Double.parseDouble(digits + "e-" + decimals), Decimals.toDouble(digits, decimals));
        }
    }

    @Test
    void whatIsWrittenReadsBackInJava() {
        Random random = new Random(2);
        for (int i = 0; i < TRIALS; i++) {
            double value = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-30, 60));
            assertEquals(value, Double.parseDouble(written(value)));
        }
        for (int power = -30; power < 60; power++) {
            for (double edge : new double[] {Math.scalb(1.0, power), Math.pow(10, power)}) {
                for (double value : new double[] {Math.nextDown(edge), edge, Math.nextUp(edge)}) {
                    assertEquals(value, Double.parseDouble(written(value)));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0", "7", "-0.1", "0.3", "96.3676", "1200", "11726419938.25", "0.0001", "0.30000000000000004"})
    void shortNumbersStayShort(String text) {
        assertEquals(text, written(Double.parseDouble(text)));
    }
}
