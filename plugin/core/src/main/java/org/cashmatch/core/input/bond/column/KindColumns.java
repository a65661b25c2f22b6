package org.cashmatch.core.input.bond.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.cashmatch.core.input.cell.Header;

/**
 * Tells what kind of security a row is, from the columns that give a type, a call or a description. Names count only
 * beside a maturity that is no number of years, since those of made-up bonds mean nothing.
 */
public final class KindColumns {
    private static final Pattern LINKED =
            words("TIPS|(US|UST|TREAS\\w*|TSY) TIP|TII|INFL(ATION)? ?(IDX|IX|INDEX|LINK|LKD|PROT)\\w*"
                    + "|INDEX ?LINKED|I L|ILB|LINKERS?|UK[GT]I|DBRI|OBLI|OATE?I|BTPE?I|BTP ITALIA");
    private static final Pattern LINKED_TYPE = words("LINKED|INFLATION|INDEXED|IL");
    private static final Pattern FLOATING = words("FRNS?|FLOAT(ERS?|ING)|TO FLOAT|FLTG?|VAR(IABLE)? RATE");
    private static final Pattern FLOATING_TYPE = words("FLOAT|VARIABLE");
    private static final Pattern CALLABLE = words("(?<!NO[NT] )CALLABLE");
    private static final Pattern NO_COUPON = words("T?BILLS?|STRIP(S|PED)?|ZEROS?|ZCB?|DISCOUNT");
    private static final Pattern CASH =
            words("CASH|CSH|MONEY MARKET|\\w*RESERVES|DERIVATIVES?|FUTURES?|SWAPS?|FX|FORWARDS?|EQUITY|FUND");
    private static final Pattern PERPETUAL = words("PERP(ETUAL)?|UNDATED");
    private static final Pattern IN_YEARS = Pattern.compile("[\\d.,]{1,7} ?\\p{L}*");
    private static final Pattern YES = Pattern.compile("(?i)y(es)?|true");
    private static final Pattern ZERO = Pattern.compile("[0.,]+");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final BondColumns columns;
    private final List<Field> types = new ArrayList<>();
    private final List<Field> descriptions = new ArrayList<>();
    private final List<Field> calls = new ArrayList<>();
    private final List<Field> protections = new ArrayList<>();
    private final List<Field> sides = new ArrayList<>();
    private final List<Field> principals = new ArrayList<>();

    KindColumns(BondColumns columns) {
        this.columns = columns;
        Header header = columns.header;
        if (header.isMapped("type")) {
            Optional.ofNullable(columns.peek("type")).ifPresent(types::add);
        } else if (!columns.ours) {
            types.addAll(
                    header.matching(
                            "(security|sec|instrument|bond|gilt|coupon|cpn|asset|product|mty)?(type?|class|category|kind)|product"));
            descriptions.addAll(header.matching("(?!issuer).*(name|description)|security(des)?"));
            Optional.ofNullable(columns.name).ifPresent(descriptions::add);
            calls.addAll(header.matching("(is)?callable|(next|first)?calldate|nxtcalldt|yieldtocall(percent)?"));
            protections.addAll(header.matching("callprotect(ed|ion)"));
            sides.addAll(header.matching("quote|side"));
            principals.addAll(header.matching("accruedprincipal"));
        }
    }

    private static Pattern words(String any) {
        return Pattern.compile("\\b(" + any + ")\\b");
    }

    public SecurityKind of(Cells cells) {
        String due = cells.text(columns.maturity, "");
        boolean inYears = columns.maturity.isNumeric() && !due.isEmpty()
                || IN_YEARS.matcher(due).matches();
        String type = text(cells, types);
        String all = inYears ? type : type + " | " + text(cells, descriptions);
        String rate = columns.ours ? "" : text(cells, List.of(columns.coupon.field));
        boolean undated = due.isEmpty() || QuoteText.isNothing(due);
        if (undated && CASH.matcher(all).find()
                || rate.isBlank()
                        && CASH.matcher(type).find()
                        && !NO_COUPON.matcher(all).find()) {
            return SecurityKind.CASH;
        }
        if (!cells.isValue(columns.maturity)
                && PERPETUAL.matcher(all + " " + due.toUpperCase(Locale.ROOT)).find()) {
            return SecurityKind.PERPETUAL;
        }
        if (FLOATING.matcher(all + " " + rate).find()
                || FLOATING_TYPE.matcher(type + " " + rate).find()) {
            return SecurityKind.FLOATING;
        }
        if (CALLABLE.matcher(all).find()
                || calls.stream().anyMatch(field -> saysCallable(cells, field))
                || List.of("N", "NO", "FALSE").contains(text(cells, protections))) {
            return SecurityKind.CALLABLE;
        }
        if (text(cells, sides).equals("BID")) {
            return SecurityKind.BID;
        }
        if (LINKED.matcher(all).find()
                || LINKED_TYPE.matcher(type).find()
                || principals.stream().anyMatch(cells::isValue)) {
            return SecurityKind.LINKED;
        }
        return NO_COUPON.matcher(all).find() ? SecurityKind.NO_COUPON : SecurityKind.FIXED;
    }

    private static boolean saysCallable(Cells cells, Field field) {
        String text = cells.text(field, "");
        return YES.matcher(text).matches()
                || cells.isValue(field) && !ZERO.matcher(text).matches();
    }

    /** The cells in capitals, with one space between words. */
    private static String text(Cells cells, List<Field> fields) {
        StringJoiner text = new StringJoiner(" | ");
        for (Field field : fields) {
            String capitals = cells.text(field, "").replace('\u20ac', 'E').toUpperCase(Locale.ROOT);
            text.add(SEPARATORS.matcher(capitals).replaceAll(" "));
        }
        return text.toString();
    }
}
