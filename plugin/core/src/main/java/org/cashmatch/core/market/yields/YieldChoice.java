package org.cashmatch.core.market.yields;

import java.util.List;
import org.cashmatch.core.input.curve.CurveChoice;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table of yield scenarios. Null is "not said".
 *
 * @param quoted the names of its columns, and how its yields are written
 * @param step the years between the dates to keep
 * @param flatZeroRate whether each curve goes on at its last zero rate, as opposed to its forward rate
 * @param indices the columns that must hold indices
 */
public record YieldChoice(CurveChoice quoted, @Nullable Double step, boolean flatZeroRate, List<String> indices) {}
