package org.cashmatch.core.input.bond;

import java.util.OptionalDouble;

/**
 * What ties a bond to an index. Its unit is {@code face} of principal as indexed today, and pays its coupons and face
 * times the index, which is 1 today.
 *
 * @param index the scenario column of the index
 * @param ratio indexed principal over the face amount that is ordered, today
 */
public record Link(String index, OptionalDouble ratio) {
    /** The index of TIPS and linked gilts, and the one that the generator draws. */
    public static final String INFLATION = "inflation";
}
