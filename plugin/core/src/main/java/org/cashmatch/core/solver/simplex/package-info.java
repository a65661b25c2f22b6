/** The long-step simplex: vertices, pricing, the ratio test, the line search and phase one. */
@NullMarked
package org.cashmatch.core.solver.simplex;

import org.jspecify.annotations.NullMarked;
