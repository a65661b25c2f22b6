/** Finds the columns of a list of bonds, and reads the cells that take a bond market's spelling or words. */
@NullMarked
package org.cashmatch.core.input.bond.column;

import org.jspecify.annotations.NullMarked;
