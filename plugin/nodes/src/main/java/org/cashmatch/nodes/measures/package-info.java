/** The node Tail Risk Measures. */
@NullMarked
package org.cashmatch.nodes.measures;

import org.jspecify.annotations.NullMarked;
