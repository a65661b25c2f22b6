/** Values bonds on a curve, and chooses those that scenarios price for later purchases and sales. */
@NullMarked
package org.cashmatch.core.market.bonds;

import org.jspecify.annotations.NullMarked;
