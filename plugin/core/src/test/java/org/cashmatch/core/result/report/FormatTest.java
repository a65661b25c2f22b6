package org.cashmatch.core.result.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
    @ParameterizedTest
    @CsvSource({
        "1172, 1172.64199, '1,172.642'",
        "1172, -1e-12, 0.000",
        "4e9, 1234567890.6, '1,234,567,891'",
        "0.001, 0.00025, 0.000250000",
        "1, NaN, ''"
    })
    void amountsHaveTheDecimalsOfTheirScale(double scale, double amount, String text) {
        assertThat(new Format(scale).amount(amount)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "1e-9, < 0.0001%", "0.09999999, 10%", "0.01234, 1.23%", "0.99996, 99.996%", "1, 100%"})
    void aChanceIsNotRoundedToCertainty(double share, String text) {
        assertThat(Format.percent(share)).isEqualTo(text);
    }
}
