/** What the workflows, the dialogs and the saved settings must be. */
@NullMarked
package org.cashmatch.workflows;

import org.jspecify.annotations.NullMarked;
