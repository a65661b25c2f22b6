/** A matching problem as numbers, and its linear programs, in a form that no solver owns. */
@NullMarked
package org.cashmatch.core.lp;

import org.jspecify.annotations.NullMarked;
