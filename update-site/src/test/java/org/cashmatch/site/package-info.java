/** Checks of the built update site, and of what p2 installs from it. */
@NullMarked
package org.cashmatch.site;

import org.jspecify.annotations.NullMarked;
