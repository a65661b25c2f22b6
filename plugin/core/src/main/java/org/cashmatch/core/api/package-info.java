/**
 * The operations that the nodes, the command line and other programs call: one class each, from tables and settings to
 * tables. Bad input throws {@link org.cashmatch.core.job.InputException}. A problem that has no plan is a result.
 */
@NullMarked
package org.cashmatch.core.api;

import org.jspecify.annotations.NullMarked;
