/** CSV and Excel files in; CSV and other files out, whole or not at all. */
@NullMarked
package org.cashmatch.core.input.file;

import org.jspecify.annotations.NullMarked;
