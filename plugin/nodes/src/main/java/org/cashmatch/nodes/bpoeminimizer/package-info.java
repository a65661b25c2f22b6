/** The node bPOE Minimizer. */
@NullMarked
package org.cashmatch.nodes.bpoeminimizer;

import org.jspecify.annotations.NullMarked;
