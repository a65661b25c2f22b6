/** Where the table lies among the rows of a file or a worksheet. */
@NullMarked
package org.cashmatch.core.input.sheet;

import org.jspecify.annotations.NullMarked;
