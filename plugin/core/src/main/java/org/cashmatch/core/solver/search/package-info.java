/** Problems (5), (7) and (8), each as a short walk along the frontier of (7). */
@NullMarked
package org.cashmatch.core.solver.search;

import org.jspecify.annotations.NullMarked;
