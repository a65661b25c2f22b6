/** The node Plan Evaluator. */
@NullMarked
package org.cashmatch.nodes.evaluator;

import org.jspecify.annotations.NullMarked;
