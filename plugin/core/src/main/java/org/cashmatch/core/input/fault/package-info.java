/** How input is refused: its limits, its faults collected, and its messages said once. */
@NullMarked
package org.cashmatch.core.input.fault;

import org.jspecify.annotations.NullMarked;
