package org.cashmatch.core.api;

import org.cashmatch.core.input.curve.Curve;

/** How a curve goes on past its last tenor. */
public enum CurveExtension {
    /** At the average forward rate of the curve's last third. */
    FORWARD,
    /** At the zero rate of the last tenor. */
    ZERO;

    Curve of(Curve curve) {
        return this == ZERO ? curve.withFlatZeroRate() : curve;
    }
}
