package org.cashmatch.nodes.parameters;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.job.Message;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Setting;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.widget.Keys;
import org.cashmatch.nodes.widget.Least;
import org.cashmatch.nodes.widget.Most;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** What becomes of cash that a period does not need. */
public final class Surplus implements NodeParameters {
    enum Rule {
        @Label(value = "Lost", description = "A surplus pays no later liability.")
        LOST,
        @Label(value = "Kept as cash", description = "The plan may carry cash, at a fixed rate.")
        CASH,
        @Label(value = "Reinvested", description = "Each scenario keeps its own surplus in a bill.")
        BILL
    }

    @Widget(title = "Surplus cash", description = "What becomes of cash that a period does not need.")
    @ValueSwitchWidget
    @ValueReference(RuleField.class)
    Rule rule = Rule.LOST;

    @Widget(title = Texts.CARRY, description = Texts.CARRY_HELP)
    @NumberInputWidget(minValidation = Least.AboveMinus100.class, maxValidation = Most.Hundred.class)
    @Effect(predicate = KeepsCash.class, type = Effect.EffectType.SHOW)
    double carryPercent;

    @Widget(title = "Reinvest in", description = """
    A zero-coupon bond that runs for one period. Each scenario keeps its surplus in that bond, and its loss becomes
    the greatest present value of its accumulated deficiency. The list fills once the nodes before have run.""")
    @ChoicesProvider(Bills.class)
    @Effect(predicate = Reinvests.class, type = Effect.EffectType.SHOW)
    String reinvestIn = "";

    /** Flow variables can set both rules, which core then refuses. */
    public MatchSettings applyTo(MatchSettings shared) {
        if (rule == Rule.CASH) {
            shared.carryPercent(carryPercent);
        }
        return bill().isBlank() ? shared : shared.reinvestIn(bill());
    }

    public void remind(Monitor monitor) {
        if (rule == Rule.BILL && bill().isBlank()) {
            monitor.warn(Message.of(Setting.REINVEST_IN, " names no bond, so surplus cash is lost. Choose one."));
        }
    }

    public boolean uses(String title) {
        return rule == Rule.CASH && title.equals(Texts.CARRY);
    }

    private String bill() {
        return CommonParameters.text(reinvestIn);
    }

    /** Saves the two rules as core takes them. The switch follows from them, unless the bill is still to be chosen. */
    public static final class Saved implements NodeParametersPersistor<Surplus> {
        private static final String CARRY = "carryPercent";
        private static final String BILL = "reinvestIn";
        private static final String RULE = "surplus";

        @Override
        public Surplus load(NodeSettingsRO settings) throws InvalidSettingsException {
            Surplus surplus = new Surplus();
            Optional<Double> carry = Keys.load(settings, CARRY);
            surplus.carryPercent = carry.orElse(0.0);
            surplus.reinvestIn = settings.getString(BILL);
            if (carry.isPresent()) {
                surplus.rule = Rule.CASH;
            } else if (!surplus.bill().isBlank() || Rule.BILL.name().equals(settings.getString(RULE, ""))) {
                surplus.rule = Rule.BILL;
            }
            return surplus;
        }

        @Override
        public void save(Surplus surplus, NodeSettingsWO settings) {
            Keys.save(settings, CARRY, Optional.of(surplus.carryPercent).filter(percent -> surplus.rule == Rule.CASH));
            settings.addString(BILL, surplus.rule == Rule.BILL ? surplus.bill() : "");
            settings.addString(RULE, surplus.rule.name());
        }

        @Override
        public String[][] getConfigPaths() {
            return Keys.paths(CARRY, Keys.tick(CARRY), BILL, RULE);
        }
    }

    interface RuleField extends ParameterReference<Rule> {}

    static final class KeepsCash implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(RuleField.class).isOneOf(Rule.CASH);
        }
    }

    static final class Reinvests implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return fields.getEnum(RuleField.class).isOneOf(Rule.BILL);
        }
    }

    /** The zero-coupon bonds of constant maturity; or, where the bonds cannot be read, the scenario table's columns. */
    static final class Bills implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Preview.bonds(input)
                    .map(Bills::zeros)
                    .orElseGet(() -> InputColumns.of(input, 2)
                            .map(DataColumnSpec::getName)
                            .filter(name ->
                                    !Set.of("scenario", "time", "probability").contains(name))
                            .toList())
                    .stream()
                    .map(bond -> new StringChoice(bond, bond))
                    .toList();
        }

        private static List<String> zeros(Table bonds) {
            List<String> names = Preview.cells(bonds, "bond");
            List<String> coupons = Preview.cells(bonds, "coupon_percent");
            List<String> maturities = Preview.cells(bonds, "maturity");
            return IntStream.range(0, names.size())
                    .filter(row -> coupons.get(row).equals("0.0")
                            && !maturities.get(row).contains("-"))
                    .mapToObj(names::get)
                    .toList();
        }
    }
}
