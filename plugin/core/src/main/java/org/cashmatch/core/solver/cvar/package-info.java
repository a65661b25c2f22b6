/** Problem (7), least CVaR within a budget: rounds of the simplex, and the proof that ends them. */
@NullMarked
package org.cashmatch.core.solver.cvar;

import org.jspecify.annotations.NullMarked;
