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

    /** For dialogs in which all its settings are advanced: KNIME would draw the heading above nothing. */
    @Section(title = "Curve")
    @After(Curve.class)
    @Advanced
    interface RareCurve {}

    @Section(title = "Sales and inflation")
    @After(RareCurve.class)
    @Advanced
    interface SalesAndInflation {}

    @Section(title = "Mandate")
    @After(SalesAndInflation.class)
    interface Mandate {}

    @Section(title = "Columns")
    @After(Mandate.class)
    interface Columns {}

    @Section(title = "Columns")
    @After(Columns.class)
    @Advanced
    interface RareColumns {}

    @Section(title = "Conventions of the input")
    @After(RareColumns.class)
    @Advanced
    interface Conventions {}

    @Section(title = "Numbers and dates in text")
    @After(Conventions.class)
    @Advanced
    interface Text {}

    @Section(title = "Solver")
    @After(Text.class)
    @Advanced
    interface Solver {}

    @Section(title = "Output")
    @After(Solver.class)
    @Advanced
    interface Output {}
}
