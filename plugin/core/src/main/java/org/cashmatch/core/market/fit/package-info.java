/** Fits a rate model to a history of curves. */
@NullMarked
package org.cashmatch.core.market.fit;

import org.jspecify.annotations.NullMarked;
