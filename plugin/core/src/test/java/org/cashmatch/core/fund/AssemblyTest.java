package org.cashmatch.core.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cashmatch.core.api.Evaluate;
import org.cashmatch.core.api.EvaluateSettings;
import org.cashmatch.core.api.MatchSettings;
import org.cashmatch.core.api.MinCost;
import org.cashmatch.core.api.MinCostSettings;
import org.cashmatch.core.api.PlanResult;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.job.Status;
import org.cashmatch.core.lp.Lots;
import org.junit.jupiter.api.Test;

class AssemblyTest {
    private static final double ALPHA = 0.6;
    private static final int FUNDS = Integer.getInteger("cashmatch.funds", 40);

    private static PlanResult leastCost(RandomFund fund, MatchSettings shared) {
        return MinCost.run(
                fund.bonds(),
                fund.liabilities(),
                fund.scenarios(),
                new MinCostSettings(shared).alpha(ALPHA),
                Monitor.SILENT);
    }

    @Test
    void randomFundsCostWhatTheirPlainProgramsDoAndTheirPlansAreReadBack() {
        int sellingLater = 0;
        int releasing = 0;
        for (int seed = 0; seed < FUNDS; seed++) {
            RandomFund fund = new RandomFund(seed);
            double expected = PlainProgram.leastCost(fund, ALPHA, false);
            PlanResult result = leastCost(fund, fund.settings());
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(Double.isNaN(expected) ? Status.INFEASIBLE : Status.OPTIMAL);
            if (result.hasPlan()) {
                assertThat(result.cost()).as("seed %d", seed).isCloseTo(expected, within(1e-4));
                PlanResult again = Evaluate.run(
                        fund.bonds(),
                        fund.liabilities(),
                        fund.scenarios(),
                        result.plan(),
                        new EvaluateSettings(fund.settings()).alpha(ALPHA),
                        Monitor.SILENT);
                assertThat(again.cost()).as("seed %d", seed).isEqualTo(result.cost());
                assertThat(again.cvar())
                        .as("seed %d", seed)
                        .isEqualTo(result.cvar())
                        .isLessThan(1e-6);
                assertThat(again.warnings()).as("seed %d", seed).noneMatch(warning -> warning.contains("mandate"));
                sellingLater +=
                        result.rows().stream().anyMatch(row -> row.soldAs().isPresent()) ? 1 : 0;
                releasing += result.cost() < 0 ? 1 : 0;
            }
        }
        assertThat(sellingLater).isGreaterThan(FUNDS / 4);
        assertThat(releasing).isPositive();
    }

    @Test
    void wholeUnitsCountThoseThatAreSoldLater() {
        for (int seed = 0; seed < FUNDS / 5; seed++) {
            RandomFund fund = new RandomFund(seed);
            double expected = PlainProgram.leastCost(fund, ALPHA, true);
            assertThat(leastCost(fund, fund.settings().wholeUnits(true)).cost())
                    .as("seed %d", seed)
                    .isCloseTo(expected, within(0.05));
        }
    }

    @Test
    void onlyHoldingsCapsAndSharesTakeRows() {
        for (int seed = 0; seed < FUNDS; seed++) {
            RandomFund fund = new RandomFund(seed);
            long limited = fund.securities.stream()
                    .mapToLong(bond -> (bond.held() > 0 ? 1 : 0) + (bond.cap() > 0 ? 1 : 0))
                    .sum();
            assertThat(fund.model(Lots.ANY).constraints())
                    .hasSizeLessThanOrEqualTo((int) limited + (Double.isNaN(fund.share) ? 0 : 2));
        }
    }
}
