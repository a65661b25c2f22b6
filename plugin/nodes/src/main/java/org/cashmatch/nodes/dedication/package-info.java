/** The node Cash Flow Dedication. */
@NullMarked
package org.cashmatch.nodes.dedication;

import org.jspecify.annotations.NullMarked;
