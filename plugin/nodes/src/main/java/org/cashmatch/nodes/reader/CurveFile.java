package org.cashmatch.nodes.reader;

import java.util.List;
import org.cashmatch.core.api.CurveSettings;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.nodes.parameters.CurveParameters;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Roles;
import org.cashmatch.nodes.widget.Unset;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;

/** The file of the curve, and the lists that are read from it. */
@LoadDefaultsForAbsentFields
final class CurveFile extends FileParameters {
    @Advanced
    @Widget(title = "Sheet", description = SHEET_HELP)
    @ChoicesProvider(Sheets.class)
    @Persistor(Unset.Sheet.class)
    String sheet = Unset.ENTRY;

    @Override
    String sheet() {
        return sheet;
    }

    interface Reference extends ParameterReference<CurveFile> {}

    static final class Sheets extends FileChoices.Sheets<CurveFile> {
        Sheets() {
            super(Reference.class);
        }
    }

    static final class Columns extends FileChoices.Columns<CurveFile> {
        Columns() {
            super(Reference.class);
        }
    }

    @LoadDefaultsForAbsentFields
    static final class Named extends Mapping<Roles.Curve> {
        @Widget(title = TITLE, description = HELP)
        @ChoicesProvider(Columns.class)
        String column = "";

        Named() {
            super(Roles.Curve.TIME);
        }

        @Override
        protected String column() {
            return column;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class Choice extends CurveParameters {
        @Advanced
        @Widget(title = "Country", description = COUNTRY_HELP)
        @ChoicesProvider(Countries.class)
        @Persistor(Unset.Country.class)
        String country = Unset.ENTRY;

        @Override
        protected String country() {
            return country;
        }

        static final class Countries extends FileChoices<CurveFile> {
            Countries() {
                super(Reference.class);
            }

            @Override
            public List<StringChoice> computeState(NodeParametersInput input) {
                return Unset.before(
                        NO_COUNTRY, read((file, files) -> CurveSettings.countries(file.open(files, Monitor.SILENT))));
            }
        }
    }
}
