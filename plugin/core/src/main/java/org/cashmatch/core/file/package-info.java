/** CSV and Excel files in; CSV and other files out, whole or not at all. */
@NullMarked
package org.cashmatch.core.file;

import org.jspecify.annotations.NullMarked;
