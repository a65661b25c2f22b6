/** Reads lists of bonds as they are published, and writes them in the standard layout. */
@NullMarked
package org.cashmatch.core.input.bond.list;

import org.jspecify.annotations.NullMarked;
