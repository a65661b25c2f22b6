/** Starts a real KNIME, with the bundles of the update site, and asks it to run things. */
@NullMarked
package org.cashmatch.workflows.knime;

import org.jspecify.annotations.NullMarked;
