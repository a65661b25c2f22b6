/** Finds optimal plans and proves them against all scenarios. */
@NullMarked
package org.cashmatch.core.solver;

import org.jspecify.annotations.NullMarked;
