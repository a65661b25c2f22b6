/** The paper's problems as whole linear programs, for solvers other than ours, and their export as MPS. */
@NullMarked
package org.cashmatch.core.lp.program;

import org.jspecify.annotations.NullMarked;
