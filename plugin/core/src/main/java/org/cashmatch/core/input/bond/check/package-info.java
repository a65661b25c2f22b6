/** Settles how a list of bonds is meant, by its own figures, its markets and what the user has stated. */
@NullMarked
package org.cashmatch.core.input.bond.check;

import org.jspecify.annotations.NullMarked;
