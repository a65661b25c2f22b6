package org.cashmatch.core.api;

/** How a curve goes on past its last tenor. */
public enum CurveExtension {
    /** At the average forward rate of the curve's last third. */
    FORWARD,
    /** At the zero rate of the last tenor. */
    ZERO
}
