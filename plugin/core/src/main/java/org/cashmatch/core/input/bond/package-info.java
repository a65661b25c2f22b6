/** Bonds: their terms, their schedules and what they pay. */
@NullMarked
package org.cashmatch.core.input.bond;

import org.jspecify.annotations.NullMarked;
