package org.cashmatch.core.input.bond.list;

import java.time.LocalDate;
import java.util.Map;
import java.util.OptionalDouble;
import org.cashmatch.core.input.bond.Bond;
import org.cashmatch.core.input.bond.DatedSchedule;
import org.cashmatch.core.input.bond.Link;
import org.cashmatch.core.input.bond.Mandate;
import org.cashmatch.core.input.bond.Schedule;
import org.cashmatch.core.input.cell.Cells;
import org.cashmatch.core.input.cell.Field;
import org.jspecify.annotations.Nullable;

/** One way of laying out a table of bonds. It finds its columns when it is made, and serves one reading. */
interface Layout {
    /** The column of the bonds' names. */
    Field name();

    Field maturity();

    /** What results and limits call a column. */
    default String title(Field field) {
        return field.name();
    }

    /** The bond of this row, which is not to be used where the row has faults; null for a row that gives none. */
    @Nullable
    Terms read(Cells cells);

    /** Adds the faults and gives the messages that take all rows to see. */
    void finish();

    /** A bond as its row describes it, whatever today's date. A price that is not given is NaN. */
    record Terms(
            Schedule schedule,
            double couponPercent,
            double face,
            @Nullable Link link,
            double price,
            double cleanPrice,
            Mandate mandate,
            boolean cleanBid,
            Bond.BuyLater buyLater) {
        /** A dated bond without a settlement date has NaN for accrued interest, and no price from a clean one. */
        Bond settle(String name, @Nullable LocalDate today, Map<String, String> cells) {
            double accrued = today == null && schedule instanceof DatedSchedule
                    ? Double.NaN
                    : face * couponPercent / 100 * schedule.accruedYears(today) + 0.0;
            double paid = Double.isNaN(price) ? cleanPrice * (face / 100) + accrued : price;
            double bid = mandate.sale().bid().orElse(Double.NaN);
            return new Bond(
                    name,
                    schedule,
                    couponPercent,
                    face,
                    link,
                    given(paid),
                    given(cleanPrice),
                    accrued,
                    mandate.withSale(mandate.sale().withBid(cleanBid ? bid * (face / 100) + accrued : bid)),
                    buyLater,
                    cells);
        }

        static OptionalDouble given(double value) {
            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
        }
    }
}
