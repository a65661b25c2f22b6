/** A second opinion: ojAlgo solves the whole linear program, and its answer is checked and compared with ours. */
@NullMarked
package org.cashmatch.core.ojalgo;

import org.jspecify.annotations.NullMarked;
