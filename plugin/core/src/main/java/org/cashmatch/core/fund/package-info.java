/** From typed inputs to the numeric problem, and from its answer to the tables that users read. */
@NullMarked
package org.cashmatch.core.fund;

import org.jspecify.annotations.NullMarked;
