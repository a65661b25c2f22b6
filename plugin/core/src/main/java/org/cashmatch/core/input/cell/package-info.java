/** Typed reading of any table: finding columns, deciding how text is a number or a date, collecting faults. */
@NullMarked
package org.cashmatch.core.input.cell;

import org.jspecify.annotations.NullMarked;
