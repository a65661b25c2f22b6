/** The node Rate Model Calibrator. */
@NullMarked
package org.cashmatch.nodes.calibrator;

import org.jspecify.annotations.NullMarked;
