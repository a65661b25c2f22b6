/** The cores and the heap of the machine that we run on. */
@NullMarked
package org.cashmatch.core.machine;

import org.jspecify.annotations.NullMarked;
