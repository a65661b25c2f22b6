/** The node Yield Scenario Pricer. */
@NullMarked
package org.cashmatch.nodes.pricer;

import org.jspecify.annotations.NullMarked;
