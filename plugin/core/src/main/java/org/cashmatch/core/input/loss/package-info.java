/** Reads a user's own problem: a table of scenario losses, and tables of its variables and constraints. */
@NullMarked
package org.cashmatch.core.input.loss;

import org.jspecify.annotations.NullMarked;
