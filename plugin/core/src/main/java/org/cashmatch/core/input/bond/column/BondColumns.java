package org.cashmatch.core.input.bond.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;
import org.cashmatch.core.input.cell.Header.Content;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a list of bonds, found without reading a row. Those that only check or classify the bonds also stay
 * among the user's own. In a table that we wrote nothing is guessed.
 */
public final class BondColumns {
    /** The column in which the date travels with the bonds. */
    public static final String SETTLEMENT_DATE = "settlement_date";

    /** The columns that come before the user's own in our table. */
    public static final List<String> STANDARD = List.of(
            "bond",
            "maturity",
            "coupon_percent",
            "frequency",
            "face",
            "price",
            "clean_price",
            "day_count",
            "ex_dividend_days",
            "calendar",
            "held_units",
            "max_units",
            "default_percent",
            "buy_later");

    public static final String BID_KIND = "bid_kind";

    private static final String[] NAMES = {
        "bond name",
        "name",
        "bond id",
        "id",
        "cusip",
        "isin",
        "security",
        "cusip state",
        "security name",
        "gilt name",
        "instrument name",
        "instrument",
        "security description",
        "description"
    };
    private static final String[] YIELDS = {
        "ask yield to maturity",
        "asked yield",
        "ask yield",
        "yield to maturity",
        "yield to maturity %",
        "ytm",
        "ytm %",
        "yield %",
        "redemption yield",
        "gross redemption yield",
        "yld ytm ask"
    };

    public final Header header;
    public final boolean ours;
    public final boolean fedInvest;

    public final @Nullable Field name;
    public final List<Field> ids;
    public final Field maturity;
    public final CouponColumn coupon;

    public final PriceColumns prices;
    public final @Nullable Field face;
    public final @Nullable Field frequency;
    public final @Nullable Field dayCount;
    public final @Nullable Field exDividendDays;
    public final @Nullable Field calendar;
    public final @Nullable Field market;
    public final @Nullable Field isin;
    public final @Nullable Field issueDate;
    public final @Nullable Field firstCouponDate;
    public final @Nullable Field linkedTo;
    public final @Nullable Field indexRatio;
    public final @Nullable Field accrued;
    public final @Nullable Field yield;
    public final @Nullable Field yieldToWorst;
    public final @Nullable Field settlementDate;
    public final MandateColumns mandate;
    public final KindColumns kinds;

    public BondColumns(Table table, ColumnNames chosen, boolean sales, boolean needsPrices, Monitor monitor) {
        Header given = new Header(table, chosen, monitor);
        fedInvest = chosen.asMap().isEmpty() && FedInvestTable.fits(given);
        header = fedInvest ? new Header(new FedInvestTable(table), FedInvestTable.NAMES, monitor) : given;
        ours = STANDARD.stream().allMatch(header::has);
        name = header.find("bond", Content.TEXT, NAMES);
        ids = header.matching("cusip|isin|sedol|(bond|security)?id");
        maturity = header.require(
                "maturity",
                Content.YEARS_OR_DATE,
                "maturity date",
                "redemption date",
                "term",
                "tenor",
                "final maturity",
                "maturity dt");
        if (name == null && !header.isMapped("bond") && (maturity.isNumeric() || maturity.index() < 0)) {
            header.missing("\"bond\"", "bond");
        }
        coupon = new CouponColumn(header);
        prices = new PriceColumns(this, needsPrices);
        Field par = header.has("face") || header.isMapped("face") ? null : first(header.matching("(face|par)value"));
        face = par == null ? header.find("face", Content.NUMBER) : header.take(par, Content.NUMBER);
        frequency = either(
                header.find("frequency", Content.NUMBER, "coupon frequency", "freq", "coupons per year"),
                "frequency",
                "(coupon|cpn|payment|pay|interest)freq(uency)?|(coupon|payment)s(per|a)(year|annum)?");
        dayCount = either(
                header.find("day_count", Content.TEXT, "day count convention", "day count basis"),
                "day_count",
                "daycnt(des)?");
        exDividendDays = header.find("ex_dividend_days", Content.NUMBER, "ex div days", "ex coupon days");
        calendar = header.find("calendar", Content.TEXT, "holiday calendar");
        market = peek("market");
        isin = header.isMapped("isin")
                ? peek("isin")
                : first(header.fields().stream()
                        .filter(field -> field.key().matches("(id)?isin(code)?"))
                        .toList());
        issueDate = term(
                "issue_date",
                "dated date",
                "accrual date",
                "interest accrual date",
                "int acc dt",
                "first issue date",
                "issue dt");
        firstCouponDate = term("first_coupon_date", "first coupon", "first cpn dt", "first payment date");
        linkedTo = term("linked_to");
        indexRatio = term("index_ratio", "inflation factor", "index factor", "inflation index ratio");
        accrued = ours ? null : peek("accrued", "accrued interest", "accrued int", "acc int", "int acc");
        yield = ours ? null : peek("yield", YIELDS);
        yieldToWorst = first(header.matching("(ask)?yieldtoworst(percent)?|ytw(percent)?"));
        settlementDate = ours ? exactly(SETTLEMENT_DATE) : null;
        mandate = new MandateColumns(this, sales);
        kinds = new KindColumns(this);
        header.check();
        header.warnOfNearMisses();
    }

    /** How the user chooses a column, in full. */
    public static String choice(String ourName, @Nullable Field field) {
        return "\"bonds." + ourName + "=" + (field == null ? "" : field.name()) + "\"";
    }

    /** Whether a column was found by another name than ours. */
    public boolean isGuessed(String ourName, @Nullable Field field) {
        return field != null && !header.isMapped(ourName) && !field.key().equals(Header.key(ourName));
    }

    /** Whether a column is surely meant for us. In any other, a cell that cannot be read is no fault. */
    public boolean isMeant(String ourName, Field field) {
        return header.isMapped(ourName) || field.name().equals(ourName);
    }

    /** A column that is read without being given out: the one chosen, one of exactly our name, or the first like one. */
    @Nullable
    Field peek(String ourName, String... aliases) {
        if (header.isMapped(ourName)) {
            return header.find(ourName, Content.TEXT);
        }
        Field exact = exactly(ourName);
        return exact != null && aliases.length == 0
                ? exact
                : first(Stream.concat(Arrays.stream(aliases), Stream.of(ourName))
                        .flatMap(alias -> Header.withKey(header.others(), alias).stream())
                        .toList());
    }

    /** As {@link #peek}, for a column that we write too. Under exactly our name it is given out. */
    private @Nullable Field term(String ourName, String... aliases) {
        Field exact = header.isMapped(ourName) ? null : exactly(ourName);
        if (exact != null) {
            return header.take(exact, Content.TEXT);
        }
        Field like = peek(ourName, ours ? new String[0] : aliases);
        return like != null || header.isMapped(ourName) ? like : header.find(ourName, Content.TEXT);
    }

    private @Nullable Field either(@Nullable Field found, String ourName, String keys) {
        return found != null || header.isMapped(ourName) ? found : first(header.matching(keys));
    }

    private @Nullable Field exactly(String ourName) {
        return first(header.others().stream()
                .filter(field -> field.name().equals(ourName))
                .toList());
    }

    public static @Nullable Field first(List<Field> fields) {
        return fields.isEmpty() ? null : fields.get(0);
    }

    /** What results and limits call a column. */
    public String title(Field field) {
        return mandate.titles.getOrDefault(field, field.name());
    }

    /** The columns that our table passes on. Those that the rows may prove to be the user's own come last. */
    public List<Column> others() {
        Stream<Field> unused = header.others().stream()
                .filter(field -> !field.equals(settlementDate) && !field.name().equals(BID_KIND))
                .filter(field -> !fedInvest || field.name().equals(FedInvestTable.TYPE));
        Stream<Field> inDoubt = Stream.concat(
                Stream.ofNullable(isGuessed("bond", name) && !ids.isEmpty() ? name : null),
                Stream.ofNullable(isGuessed("face", face) ? face : null));
        Stream<Column> own = Stream.of(unused, inDoubt, mandate.titles.keySet().stream())
                .flatMap(fields -> fields)
                .distinct()
                .map(field -> new Column(title(field), field.type()));
        return Stream.concat(own, Stream.ofNullable(mandate.bid == null ? null : Column.text(BID_KIND)))
                .toList();
    }
}
