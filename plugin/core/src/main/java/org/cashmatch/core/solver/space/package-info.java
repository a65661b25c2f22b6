/** The model as the simplex sees it: scaled coordinates, the objective, the hard limits and the tolerances. */
@NullMarked
package org.cashmatch.core.solver.space;

import org.jspecify.annotations.NullMarked;
