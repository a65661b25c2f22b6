package org.cashmatch.nodes.parameters;

import java.util.Locale;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.ColumnNames;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/**
 * One row under "Columns": which of the user's columns holds one of ours. KNIME reads a drop-down's source from its
 * field, so there is a subclass for each source, and one of that for each kind of table.
 *
 * @param <R> one of the {@link Roles}
 */
public abstract class Mapping<R extends Enum<R>> implements NodeParameters {
    /** The entry of a list of columns that turns a guess off. */
    public static final String NONE = "<none>";

    protected static final String TITLE = "From column";
    protected static final String HELP = "Your column that holds it; or none, so that no column is taken for it.";

    @Widget(title = "Read", description = "What the node needs.")
    R role;

    protected Mapping(R role) {
        this.role = role;
    }

    protected abstract @Nullable String column();

    /** Refuses a row that is incomplete, and two for one of our columns, but for amounts, which add up. */
    public static ColumnNames names(Mapping<?>[] rows) {
        ColumnNames names = ColumnNames.NONE;
        for (Mapping<?> row : rows) {
            String theirs = CommonParameters.text(row.column());
            if (theirs.isBlank()) {
                throw new InputException(
                        Message.of(Setting.MAP, " has a row with no column. Choose one, or remove the row."));
            }
            String ours = row.role.name().toLowerCase(Locale.ROOT);
            boolean addsUp = row.role == Roles.Liability.AMOUNT
                    && !theirs.equals(NONE)
                    && !names.all(ours).isEmpty();
            if (names.asMap().containsKey(ours) && !addsUp) {
                throw new InputException(Message.of(Setting.MAP, " names two columns for " + ours + ". Remove one."));
            }
            names = theirs.equals(NONE) ? names.without(ours) : names.plus(ours, theirs);
        }
        return names;
    }

    /** A column of the first input table. */
    public abstract static class InFirst<R extends Enum<R>> extends Mapping<R> {
        @Widget(title = TITLE, description = HELP)
        @ChoicesProvider(InputColumns.First.class)
        String column = "";

        protected InFirst(R role) {
            super(role);
        }

        @Override
        protected String column() {
            return column;
        }
    }

    /** A column of the second input table. */
    public abstract static class InSecond<R extends Enum<R>> extends Mapping<R> {
        @Widget(title = TITLE, description = HELP)
        @ChoicesProvider(InputColumns.Second.class)
        String column = "";

        protected InSecond(R role) {
            super(role);
        }

        @Override
        protected String column() {
            return column;
        }
    }

    /** A column of the third input table. */
    public abstract static class InThird<R extends Enum<R>> extends Mapping<R> {
        @Widget(title = TITLE, description = HELP)
        @ChoicesProvider(InputColumns.Third.class)
        String column = "";

        protected InThird(R role) {
            super(role);
        }

        @Override
        protected String column() {
            return column;
        }
    }

    /** A column of the fourth input table. */
    public abstract static class InFourth<R extends Enum<R>> extends Mapping<R> {
        @Widget(title = TITLE, description = HELP)
        @ChoicesProvider(InputColumns.Fourth.class)
        String column = "";

        protected InFourth(R role) {
            super(role);
        }

        @Override
        protected String column() {
            return column;
        }
    }

    /** A column of the last input table. */
    public abstract static class InLast<R extends Enum<R>> extends Mapping<R> {
        @Widget(title = TITLE, description = HELP)
        @ChoicesProvider(InputColumns.Last.class)
        String column = "";

        protected InLast(R role) {
            super(role);
        }

        @Override
        protected String column() {
            return column;
        }
    }
}
