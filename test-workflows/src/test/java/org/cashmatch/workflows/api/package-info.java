/** Holds the declarations of {@code knime-api} against KNIME's own classes. */
@NullMarked
package org.cashmatch.workflows.api;

import org.jspecify.annotations.NullMarked;
