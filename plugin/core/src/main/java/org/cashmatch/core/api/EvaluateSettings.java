package org.cashmatch.core.api;

import org.cashmatch.core.job.InputException;
import org.cashmatch.core.table.ColumnNames;

/** The settings of {@link Evaluate}. Give the surplus rule that the plan was made with; its mandate is only checked. */
public final class EvaluateSettings {
    final MatchSettings shared;
    final Targets targets = new Targets();
    ColumnNames planColumns = ColumnNames.NONE;

    public EvaluateSettings(MatchSettings shared) {
        this.shared = shared;
    }

    /** "Alpha" (--alpha): the level of VaR and CVaR. Default 0.9. */
    public EvaluateSettings alpha(double level) {
        targets.alpha = level;
        return this;
    }

    /** "Threshold" (--threshold): the loss whose POE and bPOE are measured. Default 0. */
    public EvaluateSettings threshold(double loss) {
        targets.threshold = loss;
        return this;
    }

    /** "Columns" (--map plan.OURS=THEIRS). */
    public EvaluateSettings planColumns(ColumnNames names) {
        planColumns = names;
        return this;
    }

    /** Throws an {@link InputException} where a setting cannot be used. */
    public void validate() {
        shared.validate();
        shared.refuseTimeLimit();
        targets.levels();
    }
}
