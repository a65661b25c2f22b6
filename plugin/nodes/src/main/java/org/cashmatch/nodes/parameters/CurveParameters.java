package org.cashmatch.nodes.parameters;

import java.time.LocalDate;
import java.util.Optional;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.YieldUnit;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** Which curve of a table is meant, and how it is quoted. */
@LoadDefaultsForAbsentFields
public final class CurveParameters implements NodeParameters {
    @Widget(title = "Curve date", description = """
            The day to take from the US Treasury's file of par yields. Unless it is set, that is the last day up to the
            settlement date, or the last of all.""")
    Optional<LocalDate> date = Optional.empty();

    @Widget(title = "Country", description = "The column to take from EIOPA's file; empty for any other curve.")
    String country = "";

    @Widget(title = "Compounding", description = """
            How often the yields compound. Unstated, zero yields are taken as annual and par yields as semiannual.""")
    Compounding compounding = Compounding.UNSTATED;

    @Widget(title = "Yield unit", description = """
            Whether 4.5% is written 4.5 or 0.045. Unstated, yields are percent, except in EIOPA's file.""")
    @ValueSwitchWidget
    YieldUnit unit = YieldUnit.UNSTATED;

    public CurveSettings settings(Mapping<Roles.Curve>[] columns) {
        return new CurveSettings()
                .columns(Mapping.names(columns))
                .date(date.orElse(null))
                .country(CommonParameters.text(country))
                .compounding(compounding)
                .unit(unit);
    }
}
