/** The node Hull-White Scenarios. */
@NullMarked
package org.cashmatch.nodes.hullwhite;

import org.jspecify.annotations.NullMarked;
