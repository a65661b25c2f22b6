/** Files in any of KNIME's standard file systems: local, relative to the workflow, on a mount point or at a URL. */
@NullMarked
package org.cashmatch.nodes.file;

import org.jspecify.annotations.NullMarked;
