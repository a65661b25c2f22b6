/** CSV and other files out, whole or not at all. */
@NullMarked
package org.cashmatch.core.output;

import org.jspecify.annotations.NullMarked;
