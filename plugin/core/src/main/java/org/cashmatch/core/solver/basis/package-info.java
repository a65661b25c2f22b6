/** Sparse factors of a square matrix whose rows and columns come and go. */
@NullMarked
package org.cashmatch.core.solver.basis;

import org.jspecify.annotations.NullMarked;
