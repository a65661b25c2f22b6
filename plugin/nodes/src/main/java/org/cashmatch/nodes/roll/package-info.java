/** The node Roll Forward. */
@NullMarked
package org.cashmatch.nodes.roll;

import org.jspecify.annotations.NullMarked;
