/** A file of any kind that is read, as a table. */
@NullMarked
package org.cashmatch.core.input.file;

import org.jspecify.annotations.NullMarked;
