/** The few pieces of scenarios that the simplex watches: how they are found, stored and trusted. */
@NullMarked
package org.cashmatch.core.solver.workingset;

import org.jspecify.annotations.NullMarked;
