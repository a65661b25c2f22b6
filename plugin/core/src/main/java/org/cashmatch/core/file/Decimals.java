package org.cashmatch.core.file;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/**
 * Converts between doubles and decimal digits, exactly and without garbage, for the sizes that prices have. Java 17's
 * own conversions would take most of the time of reading or writing scenarios. They remain the fallback for the rest.
 */
final class Decimals {
    /** The most digits, and the most decimals, that {@link #toDouble} takes. */
    static final int MOST_DIGITS = 18;

    /** The most bytes that {@link #write} needs. */
    static final int LONGEST = 32;

    private static final int FRACTION_BITS = 52;
    private static final long ONE = 1L << FRACTION_BITS;
    private static final long[] POWERS = new long[MOST_DIGITS + 1];

    /** {@code 2^SHIFTS[k] / 10^k}, rounded down, which has 63 bits. */
    private static final long[] RECIPROCALS = new long[MOST_DIGITS + 1];

    private static final int[] SHIFTS = new int[MOST_DIGITS + 1];

    static {
        for (int k = 0; k <= MOST_DIGITS; k++) {
            BigInteger power = BigInteger.TEN.pow(k);
            POWERS[k] = power.longValueExact();
            SHIFTS[k] = 62 + power.subtract(BigInteger.ONE).bitLength();
            RECIPROCALS[k] = BigInteger.ONE.shiftLeft(SHIFTS[k]).divide(power).longValueExact();
        }
    }

    private Decimals() {}

    /** The double nearest to {@code digits / 10^decimals}. */
    static double toDouble(long digits, int decimals) {
        if (digits <= 2 * ONE) {
            return digits / (double) POWERS[decimals]; // Both are exact, so the quotient is rounded once.
        }
        int up = Long.numberOfLeadingZeros(digits) - 1;
        long product = Math.multiplyHigh(digits << up, RECIPROCALS[decimals]);
        int spare = Long.SIZE - Long.numberOfLeadingZeros(product) - (FRACTION_BITS + 1);
        long half = 1L << (spare - 1);
        long rest = product & (2 * half - 1);
        if (rest == half || rest == half - 1) { // The product is low by less than 2, which here could tip the rounding.
            return Double.parseDouble(digits + "e-" + decimals);
        }
        long exponent = Double.MAX_EXPONENT + FRACTION_BITS + spare + Long.SIZE - up - SHIFTS[decimals];
        return Double.longBitsToDouble((exponent << FRACTION_BITS) + ((product + half) >>> spare) - ONE);
    }

    /** Writes a decimal of at most 17 digits that reads back as the same double, and returns where it ends. */
    static int write(double value, byte[] to, int from) {
        double size = Math.abs(value);
        if (size != 0 && !(size >= 0.1 && size < 1e15)) {
            boolean plain = size >= 1e-7 && size < 1e15;
            String text =
                    plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
            System.arraycopy(text.getBytes(StandardCharsets.US_ASCII), 0, to, from, text.length());
            return from + text.length();
        }
        int at = from;
        if (value < 0) {
            to[at++] = '-';
        }
        long whole = (long) size;
        int length = 0;
        while (whole >= POWERS[length]) {
            length++;
        }
        at = putDigits(whole, Math.max(1, length), to, at);
        if (whole == size) {
            return at;
        }
        int decimals = 17 - length;
        to[at++] = '.';
        at = putDigits(fewestDigits(size, POWERS[decimals]) - whole * POWERS[decimals], decimals, to, at);
        while (to[at - 1] == '0') {
            at--;
        }
        return at;
    }

    /** {@code size * power}, which has 17 digits, rounded to 15 or 16 where that stays within half a unit in the last place. */
    private static long fewestDigits(double size, long power) {
        long mantissa = Double.doubleToRawLongBits(size) & (ONE - 1) | ONE;
        int shift = FRACTION_BITS - Math.getExponent(size);
        long low = mantissa * power;
        long digits = Math.multiplyHigh(mantissa, power) << (Long.SIZE - shift) | low >>> shift;
        long rest = low & ((1L << shift) - 1);
        long fifteen = (digits + 50) / 100 * 100;
        if (Math.abs(((fifteen - digits) << shift) - rest) < power / 2) {
            return fifteen;
        }
        long sixteen = (digits + 5) / 10 * 10;
        if (Math.abs(((sixteen - digits) << shift) - rest) < power / 2) {
            return sixteen;
        }
        return digits + (rest >>> (shift - 1));
    }

    private static int putDigits(long number, int count, byte[] to, int from) {
        long left = number;
        int at = from + count;
        while (at - from >= 4) {
            int four = (int) (left % 10_000);
            left /= 10_000;
            at -= 4;
            to[at] = (byte) ('0' + four / 1000);
            to[at + 1] = (byte) ('0' + four / 100 % 10);
            to[at + 2] = (byte) ('0' + four / 10 % 10);
            to[at + 3] = (byte) ('0' + four % 10);
        }
        while (at > from) {
            to[--at] = (byte) ('0' + left % 10);
            left /= 10;
        }
        return from + count;
    }
}
