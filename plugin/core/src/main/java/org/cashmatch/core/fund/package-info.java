/** The assembly: bonds, liabilities, scenarios and a mandate, laid on one grid, become a loss model. */
@NullMarked
package org.cashmatch.core.fund;

import org.jspecify.annotations.NullMarked;
