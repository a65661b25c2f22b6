package org.cashmatch.core.lp;

/**
 * A group of today's purchases that takes at most a share of the cost.
 *
 * @param name what messages call the group, such as {@code issuer "A"}
 * @param purchases positions in {@link Problem#purchases()}
 * @param share from 0 to 1
 */
public record ShareLimit(String name, int[] purchases, double share) {}
