/**
 * The settings that nodes share. KNIME builds a dialog from the fields of such classes that are not private.
 *
 * <p>A field's name is its key in saved workflows, and an enum constant's name is its value, so neither may change.
 * Every class that is saved needs its own {@code @LoadDefaultsForAbsentFields}, which lets a field be added later.
 * Titles are the labels that core's messages use, and descriptions are XHTML.
 */
@NullMarked
package org.cashmatch.nodes.parameters;

import org.jspecify.annotations.NullMarked;
