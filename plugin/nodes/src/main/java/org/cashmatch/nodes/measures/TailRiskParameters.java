package org.cashmatch.nodes.measures;

import java.util.List;
import java.util.Optional;
import org.cashmatch.core.api.TailRiskSettings;
import org.cashmatch.nodes.parameters.InputColumns;
import org.cashmatch.nodes.parameters.TableParameters;
import org.cashmatch.nodes.parameters.Texts;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

@LoadDefaultsForAbsentFields
final class TailRiskParameters extends TableParameters {
    @Widget(title = "Loss column", description = "The numbers to measure. Unless it is set, the column <tt>loss</tt>.")
    @ChoicesProvider(InputColumns.First.class)
    Optional<String> column = Optional.empty();

    @Widget(title = "Weight column", description = """
            Probabilities or counts, which are scaled to sum to 1 in each group. Unless it is set, the column
            <tt>probability</tt> where there is one, and otherwise equal weights.""")
    @ChoicesProvider(InputColumns.First.class)
    Optional<String> weights = Optional.empty();

    @Advanced
    @Widget(
            title = "Equal weights",
            description = "Every row counts the same, even beside a column <tt>probability</tt>.")
    boolean equalWeights;

    @Widget(title = Texts.ALPHA, description = Texts.ALPHA_HELP)
    double alpha = 0.9;

    @Widget(title = Texts.THRESHOLD, description = Texts.THRESHOLD_HELP)
    double threshold;

    @Advanced
    @Widget(title = "Tie tolerance", description = """
            A loss this near the threshold counts as equal to it, in the unit of the losses. An optimal plan leaves many
            losses at the threshold but for rounding.""")
    double tolerance;

    @Widget(title = "Skip missing cells", description = """
            Leaves out rows with no loss or no weight, with a warning. Without this they fail the node.""")
    boolean skipMissing;

    @Widget(title = "Group columns", description = "Rows that agree in all of these are measured together.")
    @ChoicesProvider(InputColumns.First.class)
    String[] groups = {};

    TailRiskSettings settings() {
        return new TailRiskSettings()
                .column(column.orElse(""))
                .weights(weights.orElse(""))
                .equalWeights(equalWeights)
                .alpha(alpha)
                .threshold(threshold)
                .tolerance(tolerance)
                .skipMissing(skipMissing)
                .groups(List.of(groups));
    }

    @Override
    protected void check() {
        settings().validate();
    }
}
