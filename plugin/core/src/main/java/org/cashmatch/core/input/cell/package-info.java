/** Typed reading of any table: our columns among the user's, and their cells. */
@NullMarked
package org.cashmatch.core.input.cell;

import org.jspecify.annotations.NullMarked;
