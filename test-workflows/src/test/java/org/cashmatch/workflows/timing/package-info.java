/** The benchmark of the nodes in a KNIME. It is no test, and runs only on request. */
@NullMarked
package org.cashmatch.workflows.timing;

import org.jspecify.annotations.NullMarked;
