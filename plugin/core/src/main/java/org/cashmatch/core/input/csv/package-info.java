/** Text files as rows of cells: their encoding, their delimiter and their quotes. */
@NullMarked
package org.cashmatch.core.input.csv;

import org.jspecify.annotations.NullMarked;
