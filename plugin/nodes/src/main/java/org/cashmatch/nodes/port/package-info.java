/** The nodes' ports, and the adapters between KNIME's tables and core's. */
@NullMarked
package org.cashmatch.nodes.port;

import org.jspecify.annotations.NullMarked;
