/** Scenarios of bond prices from yields that were not drawn here: a vendor's paths, or history. */
@NullMarked
package org.cashmatch.core.market.yields;

import org.jspecify.annotations.NullMarked;
