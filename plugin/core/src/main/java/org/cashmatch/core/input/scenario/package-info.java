/** Future bond prices by scenario, held once in primitive arrays. */
@NullMarked
package org.cashmatch.core.input.scenario;

import org.jspecify.annotations.NullMarked;
