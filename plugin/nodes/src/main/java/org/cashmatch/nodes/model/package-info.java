/** How every node is configured and executed: messages, progress, cancelling and flow variables. */
@NullMarked
package org.cashmatch.nodes.model;

import org.jspecify.annotations.NullMarked;
