package org.cashmatch.core.input.bond;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Coupon, principal or both, paid on one unit of a bond.
 *
 * @param years how long after the purchase, above zero; actual/365 where there is a date
 * @param date the day of payment where the bond's maturity is a date; null where it is in years
 * @param amount above zero
 */
public record Payment(double years, @Nullable LocalDate date, double amount) {}
