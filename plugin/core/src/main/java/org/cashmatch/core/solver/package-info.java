/** Solves a loss model for a goal, and says why where nothing does. It knows nothing of bonds, dates or wording. */
@NullMarked
package org.cashmatch.core.solver;

import org.jspecify.annotations.NullMarked;
