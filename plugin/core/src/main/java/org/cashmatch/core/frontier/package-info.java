/** Solving a fund for one aim over a range of one parameter. */
@NullMarked
package org.cashmatch.core.frontier;

import org.jspecify.annotations.NullMarked;
