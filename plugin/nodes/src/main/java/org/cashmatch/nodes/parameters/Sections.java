package org.cashmatch.nodes.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of the dialogs, in order. A node's own main settings come above them, and an empty one is not shown. */
public interface Sections {
    @Section(title = "Fund")
    interface Fund {}

    @Section(title = "Bonds")
    @After(Fund.class)
    interface Bonds {}

    @Section(title = "Liabilities")
    @After(Bonds.class)
    interface Liabilities {}

    @Section(title = "Scenarios")
    @After(Liabilities.class)
    interface Scenarios {}

    @Section(title = "Curve")
    @After(Scenarios.class)
    interface Curve {}

    @Section(title = "Mandate")
    @After(Curve.class)
    interface Mandate {}

    @Section(title = "Columns")
    @After(Mandate.class)
    interface Columns {}

    @Section(title = "Numbers and dates in text")
    @After(Columns.class)
    @Advanced
    interface Text {}

    @Section(title = "Solver")
    @After(Text.class)
    interface Solver {}

    @Section(title = "Output")
    @After(Solver.class)
    @Advanced
    interface Output {}
}
