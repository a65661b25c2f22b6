/** A plan that a user gives: reading it, finding its trades, and rolling it into the next run's holdings. */
@NullMarked
package org.cashmatch.core.fund.orders;

import org.jspecify.annotations.NullMarked;
