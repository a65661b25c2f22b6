/** The node Frontier Sweep. */
@NullMarked
package org.cashmatch.nodes.frontier;

import org.jspecify.annotations.NullMarked;
