/** VaR, CVaR, POE and both bPOEs of a set of losses, and how far sampling error can move them. */
@NullMarked
package org.cashmatch.core.risk;

import org.jspecify.annotations.NullMarked;
