/** Lots: whole units, a least size and a limit on the number of variables in use. */
@NullMarked
package org.cashmatch.core.solver.integer;

import org.jspecify.annotations.NullMarked;
