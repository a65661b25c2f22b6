package org.cashmatch.nodes.parameters;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cashmatch.core.api.Compounding;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.api.YieldKind;
import org.cashmatch.core.api.YieldUnit;
import org.cashmatch.nodes.widget.Unset;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** Which curve of a table is meant, and how it is quoted. */
public abstract class CurveParameters implements NodeParameters {
    protected static final String COUNTRY_HELP =
            "The curve to take from a table that has several by name, such as EIOPA's.";
    protected static final String NO_COUNTRY = "Not set";

    @Advanced
    @Widget(title = "Curve date", description = """
            The day to take from a history of curves. Unless it is set, that is the last day up to the
            settlement date, or the last of all.""")
    Optional<LocalDate> date = Optional.empty();

    @Advanced
    @Widget(title = "Yield kind", description = Texts.YIELD_KIND_HELP)
    @ValueSwitchWidget
    YieldKind kind = YieldKind.UNSTATED;

    @Widget(title = "Compounding", description = Texts.COMPOUNDING_HELP)
    Compounding compounding = Compounding.UNSTATED;

    @Advanced
    @Widget(title = "Yield unit", description = Texts.YIELD_UNIT_HELP)
    @ValueSwitchWidget
    YieldUnit unit = YieldUnit.UNSTATED;

    protected abstract String country();

    public CurveSettings settings(Mapping<Roles.Curve>[] columns) {
        return new CurveSettings()
                .columns(Mapping.names(columns))
                .date(date.orElse(null))
                .country(Unset.text(country()))
                .kind(kind)
                .compounding(compounding)
                .unit(unit);
    }

    /** Those of a curve at an input port. */
    @LoadDefaultsForAbsentFields
    public static final class AtPort extends CurveParameters {
        @Widget(title = "Country", description = COUNTRY_HELP)
        @ChoicesProvider(Countries.class)
        @Persistor(Unset.Country.class)
        String country = Unset.ENTRY;

        @Override
        protected String country() {
            return country;
        }
    }

    static final class Countries implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Unset.before(NO_COUNTRY, Preview.countries(input));
        }
    }
}
