/** The node Bond Scenario Reader. */
@NullMarked
package org.cashmatch.nodes.reader;

import org.jspecify.annotations.NullMarked;
