/** Excel workbooks as rows of cells. */
@NullMarked
package org.cashmatch.core.input.workbook;

import org.jspecify.annotations.NullMarked;
