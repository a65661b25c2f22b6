/** Solving a fund for one aim, or measuring a plan that is given. */
@NullMarked
package org.cashmatch.core.planning;

import org.jspecify.annotations.NullMarked;
