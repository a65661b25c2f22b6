/** The node Scenario Optimizer. */
@NullMarked
package org.cashmatch.nodes.optimizer;

import org.jspecify.annotations.NullMarked;
