/** A user's own problem: tables of losses, variables and constraints become a loss model, which is solved and explained. */
@NullMarked
package org.cashmatch.core.decision;

import org.jspecify.annotations.NullMarked;
