/** What a fund owes, by time or date and perhaps by scenario. */
@NullMarked
package org.cashmatch.core.input.liability;

import org.jspecify.annotations.NullMarked;
