/** How text is a number or a date, and which spelling each column of a table uses. */
@NullMarked
package org.cashmatch.core.input.spelling;

import org.jspecify.annotations.NullMarked;
