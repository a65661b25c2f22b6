package org.cashmatch.core.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/**
 * Converts between doubles and decimal digits, exactly and without garbage, for the sizes that prices have. Java 17's
 * own conversions would take most of the time of reading or writing scenarios. They remain the fallback for the rest.
 */
public final class Decimals {
    /** The most digits, and the most decimals, that {@link #toDouble} takes. */
    public static final int MOST_DIGITS = 18;

    /** The most bytes that {@link #write} needs. */
    public static final int LONGEST = 40;

    private static final int FRACTION_BITS = 52;
    private static final long ONE = 1L << FRACTION_BITS;

    /** Below this, division is exact. It is far under 2^53, so that full-precision numbers all take the other branch. */
    private static final long EXACT = 1L << 40;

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

    /** Ten to a power from 0 to 18. */
    public static long power(int exponent) {
        return POWERS[exponent];
    }

    /** The double nearest to {@code digits / 10^decimals}. */
    public static double toDouble(long digits, int decimals) {
        if (digits < EXACT) {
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
    public static int write(double value, byte[] to, int from) {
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
        at += Math.max(1, length);
        long left = whole;
        for (int i = 1; i <= Math.max(1, length); i++, left /= 10) {
            to[at - i] = (byte) ('0' + left % 10);
        }
        if (whole == size) {
            return at;
        }
        to[at++] = '.';
        long power = POWERS[17 - length];
        long fraction = fewestDigits(size, power) - whole * power;
        if (length == 0) {
            to[at++] = (byte) ('0' + fraction / POWERS[16]);
        }
        long sixteen = length == 0 ? fraction % POWERS[16] : fraction * POWERS[length - 1];
        int first = EightDigits.store(sixteen / 100_000_000, to, at);
        int second = EightDigits.store(sixteen % 100_000_000, to, at + Long.BYTES);
        return at + (second == 0 ? first : Long.BYTES + second);
    }

    /** {@code size * power}, which has 17 digits, rounded to 15 or 16 where that stays within half a unit in the last place. */
    private static long fewestDigits(double size, long power) {
        long mantissa = Double.doubleToRawLongBits(size) & (ONE - 1) | ONE;
        int shift = FRACTION_BITS - Math.getExponent(size);
        long low = mantissa * power;
        long digits = Math.multiplyHigh(mantissa, power) << (Long.SIZE - shift) | low >>> shift;
        long rest = low & ((1L << shift) - 1);
        long fifteen = (digits + 50) / 100 * 100;
        long sixteen = (digits + 5) / 10 * 10;
        long best = digits + (rest >>> (shift - 1));
        best += (sixteen - best) & allOnesIfLess(Math.abs(((sixteen - digits) << shift) - rest), power / 2);
        return best + ((fifteen - best) & allOnesIfLess(Math.abs(((fifteen - digits) << shift) - rest), power / 2));
    }

    /** It stands in for a branch that the processor could not predict. */
    private static long allOnesIfLess(long a, long b) {
        return (a - b) >> (Long.SIZE - 1);
    }
}
