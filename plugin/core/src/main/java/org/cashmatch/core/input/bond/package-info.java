/** Bonds: their terms, their cash flows and the tables that list them. */
@NullMarked
package org.cashmatch.core.input.bond;

import org.jspecify.annotations.NullMarked;
