package org.cashmatch.nodes.parameters;

import org.cashmatch.core.table.ReadOptions;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** How numbers and dates are written in text, where the text itself does not show it. */
@LoadDefaultsForAbsentFields
public final class Spelling implements NodeParameters {
    @Widget(title = "Decimal mark", description = """
            What parts a number's whole from its fraction. It is detected for each column, and asked for only where
            text such as <tt>1,200</tt> could be read either way.""")
    @ValueSwitchWidget
    ReadOptions.DecimalMark decimalMark = ReadOptions.DecimalMark.DETECT;

    @Widget(title = "Date order", description = """
            Whether <tt>03/04/2030</tt> is the third of April or the fourth of March. It is detected for each column, and
            asked for only where no date shows it.""")
    @ValueSwitchWidget
    ReadOptions.DateOrder dateOrder = ReadOptions.DateOrder.DETECT;

    public ReadOptions options() {
        return new ReadOptions().decimalMark(decimalMark).dateOrder(dateOrder);
    }
}
