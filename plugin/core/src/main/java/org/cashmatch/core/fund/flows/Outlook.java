package org.cashmatch.core.fund.flows;

import java.util.function.DoubleUnaryOperator;
import org.cashmatch.core.input.curve.Curve;
import org.jspecify.annotations.Nullable;

/**
 * What today's market says of the future, as far as a run knows it.
 *
 * @param curve on which the liabilities are valued
 * @param inflation the expected level of an index over today's, by years from today. A fund with no scenarios takes it as
 *     certain
 */
public record Outlook(@Nullable Curve curve, @Nullable DoubleUnaryOperator inflation) {
    public static final Outlook NONE = new Outlook(null, null);

    /** Today's worth of 1 that is paid after so many years; NaN without a curve. */
    double discount(double years) {
        return curve == null ? Double.NaN : curve.discount(years);
    }

    /** NaN where no inflation is expected. */
    double index(double years) {
        return inflation == null ? Double.NaN : inflation.applyAsDouble(years);
    }
}
