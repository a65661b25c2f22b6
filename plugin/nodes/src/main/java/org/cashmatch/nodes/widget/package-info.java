/** What KNIME's dialogs need a class for: the limits of a field, its first value, when it shows, and how it is saved. */
@NullMarked
package org.cashmatch.nodes.widget;

import org.jspecify.annotations.NullMarked;
