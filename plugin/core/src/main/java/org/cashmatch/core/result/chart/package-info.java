/** Charts as PNG images, drawn from plain arrays. They need no screen, and share no state. */
@NullMarked
package org.cashmatch.core.result.chart;

import org.jspecify.annotations.NullMarked;
