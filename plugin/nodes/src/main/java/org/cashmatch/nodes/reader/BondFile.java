package org.cashmatch.nodes.reader;

import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.parameters.Roles;
import org.cashmatch.nodes.widget.Unset;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** The file of bonds, and the lists that are read from it. */
@LoadDefaultsForAbsentFields
final class BondFile extends FileParameters {
    @Advanced
    @Widget(title = "Sheet", description = SHEET_HELP)
    @ChoicesProvider(Sheets.class)
    @Persistor(Unset.Sheet.class)
    String sheet = Unset.ENTRY;

    @Override
    String sheet() {
        return sheet;
    }

    interface Reference extends ParameterReference<BondFile> {}

    static final class Sheets extends FileChoices.Sheets<BondFile> {
        Sheets() {
            super(Reference.class);
        }
    }

    static final class Columns extends FileChoices.Columns<BondFile> {
        Columns() {
            super(Reference.class);
        }
    }

    @LoadDefaultsForAbsentFields
    static final class Named extends Mapping<Roles.Bond> {
        @Widget(title = TITLE, description = HELP)
        @ChoicesProvider(Columns.class)
        String column = "";

        Named() {
            super(Roles.Bond.BOND);
        }

        @Override
        protected String column() {
            return column;
        }
    }
}
