/** Plans whose risk limit holds beyond the scenarios that they were fitted to, and their tests under other models. */
@NullMarked
package org.cashmatch.core.validation;

import org.jspecify.annotations.NullMarked;
