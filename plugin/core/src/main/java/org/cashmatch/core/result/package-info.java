/** A plan and what follows from it: its risk, its ledger and its summary. */
@NullMarked
package org.cashmatch.core.result;

import org.jspecify.annotations.NullMarked;
