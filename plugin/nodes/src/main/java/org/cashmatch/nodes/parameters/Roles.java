package org.cashmatch.nodes.parameters;

/** The columns that core reads from each table. A constant's name in lower case is the column's. */
public interface Roles {
    enum Bond {
        BOND,
        MATURITY,
        COUPON_PERCENT,
        COUPON_FRACTION,
        PRICE,
        CLEAN_PRICE,
        FREQUENCY,
        FACE,
        DAY_COUNT,
        EX_DIVIDEND_DAYS,
        CALENDAR,
        HELD_UNITS,
        MAX_UNITS,
        DEFAULT_PERCENT,
        BUY_LATER,
        MARKET,
        ISSUE_DATE,
        FIRST_COUPON_DATE,
        ACCRUED,
        YIELD,
        TYPE,
        ISIN,
        LINKED_TO,
        INDEX_RATIO,
        BID_PRICE,
        SALE_COST_PERCENT,
        MAY_SELL
    }

    enum Liability {
        AMOUNT,
        TIME,
        DATE,
        SCENARIO,
        MONTH,
        LINKED_TO,
        FLOOR_PERCENT,
        CAP_PERCENT
    }

    enum Scenario {
        SCENARIO,
        TIME,
        PROBABILITY,
        BOND,
        PRICE
    }

    enum Yield {
        SCENARIO,
        TIME,
        MONTH,
        PROBABILITY,
        DATE
    }

    enum Curve {
        TIME,
        DISCOUNT_FACTOR,
        ZERO_PERCENT,
        PAR_PERCENT,
        DATE,
        TENORS
    }

    enum Plan {
        TIME,
        DATE,
        BOND,
        UNITS,
        FACE_AMOUNT,
        POINT,
        BOUGHT_TIME,
        SOLD_AS
    }

    enum Loss {
        SCENARIO,
        PROBABILITY,
        CONSTANT
    }

    enum Variable {
        VARIABLE,
        LOWER,
        UPPER,
        COST
    }

    enum Constraint {
        CONSTRAINT,
        LOWER,
        UPPER
    }

    enum History {
        DATE
    }
}
