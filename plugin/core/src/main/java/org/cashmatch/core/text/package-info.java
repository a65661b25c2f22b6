/** How messages and reports spell names, counts and figures, whatever the locale. */
@NullMarked
package org.cashmatch.core.text;

import org.jspecify.annotations.NullMarked;
