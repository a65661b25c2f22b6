/** How a running operation talks to its caller: progress, warnings, cancelling and refusals. */
@NullMarked
package org.cashmatch.core.job;

import org.jspecify.annotations.NullMarked;
