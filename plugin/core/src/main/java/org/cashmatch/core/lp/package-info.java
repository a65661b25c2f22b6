/** The general loss model and its goals, as numbers, in a form that no solver owns. */
@NullMarked
package org.cashmatch.core.lp;

import org.jspecify.annotations.NullMarked;
