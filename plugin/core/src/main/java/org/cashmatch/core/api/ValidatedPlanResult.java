package org.cashmatch.core.api;

import org.cashmatch.core.table.Table;

/** What {@link ValidatedPlan} gives. */
public final class ValidatedPlanResult {
    private final PlanResult plan;
    private final Table stress;
    private final Table bonds;

    ValidatedPlanResult(PlanResult plan, Table stress, Table bonds) {
        this.plan = plan;
        this.stress = stress;
        this.bonds = bonds;
    }

    /** Its ledger, losses and charts are those of the fresh scenarios, as are the summary's keys {@code fresh_}. */
    public PlanResult plan() {
        return plan;
    }

    /** A row for each other model; none where there is no plan, or they were not asked for. */
    public Table stress() {
        return stress;
    }

    /** The bonds that the plan's rows name: those that were given, and those that were added for later trades. */
    public Table bonds() {
        return bonds;
    }
}
