/** What KNIME's process hands back. These types are compiled into both processes, and travel serialised. */
@NullMarked
package org.cashmatch.workflows.report;

import org.jspecify.annotations.NullMarked;
