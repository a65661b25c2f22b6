/** The node CVaR Minimizer. */
@NullMarked
package org.cashmatch.nodes.cvarminimizer;

import org.jspecify.annotations.NullMarked;
