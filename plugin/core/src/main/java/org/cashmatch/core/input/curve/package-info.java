/** Yield curves: discount factors from zero or par yields, and the tables that publish them. */
@NullMarked
package org.cashmatch.core.input.curve;

import org.jspecify.annotations.NullMarked;
