package org.cashmatch.core.fund;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cashmatch.core.fund.RandomFund.Debt;
import org.cashmatch.core.fund.RandomFund.Security;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The least cost of a random fund within a limit on CVaR, as one plain LP for ojAlgo. It shares nothing with the assembly:
 * purchases and sales are variables of their own, each stock has a row, and each scenario's flows are written out.
 */
final class PlainProgram {
    private final RandomFund fund;
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();

    /** By variable: what one unit adds to the shortfall, by scenario and period. */
    private final Map<Variable, double[][]> flows = new IdentityHashMap<>();

    private final Map<Variable, Security> boughtToday = new IdentityHashMap<>();
    private final double[][] owed;
    private double setAside;

    private PlainProgram(RandomFund fund) {
        this.fund = fund;
        owed = new double[fund.count][fund.periods + 1];
    }

    /** NaN where there is no plan. */
    static double leastCost(RandomFund fund, double alpha, boolean wholeUnits) {
        PlainProgram program = new PlainProgram(fund);
        program.addLiabilities();
        fund.securities.forEach(program::addBond);
        program.addCash();
        program.addShares();
        program.addCvar(alpha);
        program.boughtToday.forEach((variable, bond) -> variable.integer(wholeUnits && bond != null));
        Optimisation.Result result = program.model.minimise();
        return result.getState().isFeasible() ? result.getValue() + program.setAside : Double.NaN;
    }

    private void addLiabilities() {
        for (int k = 0; k < fund.count; k++) {
            Map<Double, Double> byTime = new TreeMap<>();
            for (Debt debt : fund.debts) {
                byTime.merge(debt.time(), debt.amount() * (debt.linked() ? growth(k, debt) : 1), Double::sum);
            }
            double[] own = owed[k];
            byTime.forEach((time, amount) -> own[(int) (amount > 0 ? Math.floor(time) : Math.ceil(time))] += amount);
            setAside = Math.max(setAside, own[0]);
        }
    }

    private double growth(int k, Debt debt) {
        double growth = 1;
        for (int year = 0; year < debt.time(); year++) {
            double length = Math.min(1, debt.time() - year);
            double rise = level(k, year + length) / level(k, year);
            rise = rise < Math.pow(1 + debt.floor() / 100, length) ? Math.pow(1 + debt.floor() / 100, length) : rise;
            growth *= rise > Math.pow(1 + debt.cap() / 100, length) ? Math.pow(1 + debt.cap() / 100, length) : rise;
        }
        return growth;
    }

    /** At a whole or a half year. */
    private double level(int k, double time) {
        return Math.sqrt(fund.index[k][(int) Math.floor(time)] * fund.index[k][(int) Math.ceil(time)]);
    }

    private void addBond(Security bond) {
        pay(owed, bond, 0, 0, bond.held());
        Expression held = model.addExpression().upper(bond.held());
        if (sells(bond) && !(Double.isNaN(bond.price()) && Double.isNaN(bond.bid()))) {
            Variable sale = variable().weight(-(Double.isNaN(bond.bid()) ? kept(bond) * bond.price() : bond.bid()));
            pay(flows.get(sale), bond, 0, 0, -1);
            held.set(sale, 1);
        }
        addSales(bond, 0, held);
        for (int t = 0; t < fund.periods; t++) {
            if (t == 0 ? Double.isNaN(bond.price()) : !bond.later()) {
                continue;
            }
            Variable purchase = variable();
            if (t == 0) {
                boughtToday.put(purchase.weight(bond.price()), bond);
                if (!Double.isNaN(bond.cap())) {
                    purchase.upper(bond.cap());
                }
            }
            trade(purchase, bond, t, 1);
            pay(flows.get(purchase), bond, t, t, 1);
            addSales(bond, t, model.addExpression().upper(0).set(purchase, -1));
        }
    }

    private void addSales(Security bond, int bought, Expression stock) {
        for (int t = bought + 1; sells(bond) && t <= fund.periods; t++) {
            for (Security column : fund.securities) {
                if (column.later()
                        && column.years() == bond.years() - (t - bought)
                        && column.coupon() == bond.coupon()
                        && column.linked() == bond.linked()
                        && (bond.coupon() == 0 || column.frequency() == bond.frequency())) {
                    Variable sale = variable();
                    trade(sale, column, t, -kept(bond) * Math.pow(1 - bond.defaultPercent() / 100, t - bought));
                    pay(flows.get(sale), bond, bought, t, -1);
                    stock.set(sale, 1);
                }
            }
        }
    }

    private boolean sells(Security bond) {
        return !Double.isNaN(fund.saleCost) && bond.maySell();
    }

    private double kept(Security bond) {
        return 1 - (Double.isNaN(bond.saleCost()) ? fund.saleCost : bond.saleCost()) / 100;
    }

    private void trade(Variable variable, Security column, int period, double factor) {
        for (int k = 0; k < fund.count; k++) {
            flows.get(variable)[k][period] += factor * fund.prices[k][period][fund.securities.indexOf(column)];
        }
    }

    /** Lowers the shortfalls by what these units pay after a period. */
    private void pay(double[][] shortfalls, Security bond, int bought, int after, double units) {
        int payments = bond.years() * bond.frequency();
        for (int i = 1; i <= payments; i++) {
            double years = (double) i / bond.frequency();
            double time = bought + years;
            double amount = (bond.coupon() / bond.frequency() + (i == payments ? 100 : 0))
                    * Math.pow(1 - bond.defaultPercent() / 100, years);
            for (int k = 0; time > after && time <= fund.periods && k < fund.count; k++) {
                shortfalls[k][(int) Math.ceil(time)] -= units * amount * (bond.linked() ? level(k, time) : 1);
            }
        }
    }

    private void addCash() {
        for (int t = 0; t < fund.periods && !Double.isNaN(fund.carry); t++) {
            Variable cash = variable();
            if (t == 0) {
                boughtToday.put(cash.weight(1), null);
            }
            for (double[] shortfalls : flows.get(cash)) {
                shortfalls[t] = 1;
                shortfalls[t + 1] = -1 - fund.carry / 100;
            }
        }
    }

    private void addShares() {
        for (String issuer : Double.isNaN(fund.share) ? List.<String>of() : List.of("x", "y")) {
            Expression row = model.addExpression().upper(fund.share * setAside);
            boughtToday.forEach((variable, bond) -> row.set(
                    variable,
                    bond == null ? -fund.share : ((bond.issuer().equals(issuer) ? 1 : 0) - fund.share) * bond.price()));
        }
    }

    private void addCvar(double alpha) {
        Variable level = model.addVariable();
        Expression cvar = model.addExpression().upper(0).set(level, 1);
        for (int k = 0; k < fund.count; k++) {
            Variable excess = model.addVariable().lower(0);
            cvar.set(excess, 1 / (fund.count * (1 - alpha)));
            for (int t = 1; t <= fund.periods; t++) {
                Expression row = model.addExpression()
                        .upper(-loss(owed, k, t))
                        .set(level, -1)
                        .set(excess, -1);
                for (Map.Entry<Variable, double[][]> flow : flows.entrySet()) {
                    row.set(flow.getKey(), loss(flow.getValue(), k, t));
                }
            }
        }
    }

    /** A period's shortfall, or with reinvested surplus the discounted sum up to it. */
    private double loss(double[][] shortfalls, int k, int period) {
        double discount = fund.securities.get(0).price() / 100;
        double sum = 0;
        for (int t = 1; t <= period; t++) {
            sum += discount * shortfalls[k][t];
            discount *= fund.prices[k][t][0] / 100;
        }
        return fund.reinvests ? sum : shortfalls[k][period];
    }

    private Variable variable() {
        Variable variable = model.addVariable().lower(0);
        flows.put(variable, new double[fund.count][fund.periods + 1]);
        return variable;
    }
}
