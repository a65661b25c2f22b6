/** The one table interface that files, KNIME tables and our results all implement. */
@NullMarked
package org.cashmatch.core.table;

import org.jspecify.annotations.NullMarked;
