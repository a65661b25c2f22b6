/** Rate models, and the scenarios of bond prices and inflation that are drawn from them. */
@NullMarked
package org.cashmatch.core.market;

import org.jspecify.annotations.NullMarked;
