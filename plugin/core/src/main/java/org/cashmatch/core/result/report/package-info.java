/** Results for people to read: rounded figures, and a report in one HTML file. */
@NullMarked
package org.cashmatch.core.result.report;

import org.jspecify.annotations.NullMarked;
