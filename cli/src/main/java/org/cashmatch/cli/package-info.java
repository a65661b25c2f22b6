/** The command line. A command turns flags into settings, calls one operation of the core, and shows its result. */
@NullMarked
package org.cashmatch.cli;

import org.jspecify.annotations.NullMarked;
