/** The node Validated Plan. */
@NullMarked
package org.cashmatch.nodes.validated;

import org.jspecify.annotations.NullMarked;
