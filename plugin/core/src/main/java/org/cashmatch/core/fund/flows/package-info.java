/** Money on a grid of dates: what is owed and what is paid, fixed or by an index, and what that is worth. */
@NullMarked
package org.cashmatch.core.fund.flows;

import org.jspecify.annotations.NullMarked;
