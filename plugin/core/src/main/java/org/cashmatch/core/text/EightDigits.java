package org.cashmatch.core.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Handles eight characters as one long, the first in its lowest byte, so that no branch depends on a single digit. */
public final class EightDigits {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030_3030_3030_3030L;

    private EightDigits() {}

    /** The eight characters from a position on, in which each digit has become its value. */
    public static long load(byte[] text, int at) {
        return (long) WORDS.get(text, at) ^ ZEROS;
    }

    /** How many digits a loaded word starts with. Adding 0x76 to a byte above 9 sets its top bit, unless that was set. */
    public static int count(long word) {
        return Long.numberOfTrailingZeros((word + 0x7676_7676_7676_7676L | word) & 0x8080_8080_8080_8080L) / Byte.SIZE;
    }

    /** The number in the first 0 to 8 digits of a loaded word. Neighbours join into pairs, fours and the whole. */
    public static long value(long word, int count) {
        int half = (Long.BYTES - count) * Byte.SIZE / 2; // Java cannot shift by 64 at once.
        long digits = word << half << half;
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff_00ff_00ff_00ffL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000_ffff_0000_ffffL;
        return (fours * 10_000 + (fours >>> 32)) & 0xffff_ffffL;
    }

    /** Writes a number below 10^8 as eight digits, and returns how many come before its trailing zeros. */
    static int store(long number, byte[] text, int at) {
        long fours = number / 10_000 | number % 10_000 << 32;
        long hundreds = (fours * 10_486 >>> 20) & 0x0000_007f_0000_007fL; // Each four divided by 100.
        long pairs = hundreds | (fours - 100 * hundreds) << 16;
        long tens = (pairs * 103 >>> 10) & 0x000f_000f_000f_000fL; // Each pair divided by 10.
        long digits = tens | (pairs - 10 * tens) << 8;
        WORDS.set(text, at, digits ^ ZEROS);
        return Long.BYTES - Long.numberOfLeadingZeros(digits) / Byte.SIZE;
    }
}
