package org.cashmatch.core.input.bond.column;

/** What a row is, with the words that count it where it is left out. */
public enum SecurityKind {
    FIXED(""),
    NO_COUPON(""),
    LINKED(""),
    FLOATING("with a floating rate"),
    CALLABLE("callable"),
    PERPETUAL("perpetual"),
    CASH("of cash or other assets"),
    BID("with only a bid");

    public final String leftOutAs;

    SecurityKind(String leftOutAs) {
        this.leftOutAs = leftOutAs;
    }
}
