/** Future bond prices by scenario, held once in primitive arrays. */
@NullMarked
package org.cashmatch.core.scenario;

import org.jspecify.annotations.NullMarked;
