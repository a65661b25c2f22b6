package org.cashmatch.nodes.parameters;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The kinds of {@link Mapping}: where each table comes from, and which columns it can have. */
public final class Mappings {
    private Mappings() {}

    @LoadDefaultsForAbsentFields
    public static final class Bond extends Mapping.InFirst<Roles.Bond> {
        Bond() {
            super(Roles.Bond.BOND);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Liability extends Mapping.InSecond<Roles.Liability> {
        Liability() {
            super(Roles.Liability.AMOUNT);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Curve extends Mapping.InSecond<Roles.Curve> {
        Curve() {
            super(Roles.Curve.TIME);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Yield extends Mapping.InSecond<Roles.Yield> {
        Yield() {
            super(Roles.Yield.SCENARIO);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class RolledPlan extends Mapping.InSecond<Roles.Plan> {
        RolledPlan() {
            super(Roles.Plan.BOND);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Scenario extends Mapping.InThird<Roles.Scenario> {
        Scenario() {
            super(Roles.Scenario.SCENARIO);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class NextBond extends Mapping.InThird<Roles.Bond> {
        NextBond() {
            super(Roles.Bond.BOND);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class FreshScenario extends Mapping.InFourth<Roles.Scenario> {
        FreshScenario() {
            super(Roles.Scenario.SCENARIO);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Plan extends Mapping.InFourth<Roles.Plan> {
        Plan() {
            super(Roles.Plan.BOND);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class LastCurve extends Mapping.InLast<Roles.Curve> {
        LastCurve() {
            super(Roles.Curve.TIME);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class ThirdCurve extends Mapping.InThird<Roles.Curve> {
        ThirdCurve() {
            super(Roles.Curve.TIME);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Loss extends Mapping.InFirst<Roles.Loss> {
        Loss() {
            super(Roles.Loss.SCENARIO);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Variable extends Mapping.InSecond<Roles.Variable> {
        Variable() {
            super(Roles.Variable.VARIABLE);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class Constraint extends Mapping.InThird<Roles.Constraint> {
        Constraint() {
            super(Roles.Constraint.CONSTRAINT);
        }
    }

    @LoadDefaultsForAbsentFields
    public static final class History extends Mapping.InFirst<Roles.History> {
        History() {
            super(Roles.History.DATE);
        }
    }
}
