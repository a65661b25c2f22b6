/** Scenarios of bond prices, from the Hull-White model or from a vendor's yield paths. */
@NullMarked
package org.cashmatch.core.market;

import org.jspecify.annotations.NullMarked;
