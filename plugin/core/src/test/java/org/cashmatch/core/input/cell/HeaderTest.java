package org.cashmatch.core.input.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cashmatch.core.input.cell.Messages.table;

import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.ColumnNames;
import org.cashmatch.core.table.TableBuilder;
import org.junit.jupiter.api.Test;

class HeaderTest {
    private final Messages said = new Messages();

    private Field find(String columns, ColumnNames names, String name) {
        Header header = new Header(table(columns), names, said);
        Field field = header.require(name, Header.Content.NUMBER, "rate");
        header.check();
        return field;
    }

    @Test
    void spellingDoesNotMatterButAUnitThatScalesDoes() {
        assertThat(find("a| Coupon (%) ", ColumnNames.NONE, "coupon_percent").index())
                .isEqualTo(1);
        assertThat(find("Time (years)", ColumnNames.NONE, "time").index()).isZero();
        assertThat(said.notes).isEmpty();
        assertThatThrownBy(() -> find("Time (months)", ColumnNames.NONE, "time"))
                .hasMessageContainingAll("no column \"time\"", "Time (months)", "--map");
    }

    @Test
    void anAliasIsAnnouncedAndYieldsToOurName() {
        assertThat(find("rate|coupon", ColumnNames.NONE, "coupon").index()).isEqualTo(1);
        assertThat(find("rate", ColumnNames.NONE, "coupon").index()).isZero();
        assertThat(said.notes).containsExactly("t: column \"rate\" is read as coupon.");
    }

    @Test
    void theUsersChoiceWinsAndMustExist() {
        assertThat(find("price|Ask", ColumnNames.NONE.with("price", "ask"), "price")
                        .index())
                .isEqualTo(1);
        assertThatThrownBy(() -> find("price", ColumnNames.NONE.with("price", "Bid"), "price"))
                .hasMessageContaining("no column \"Bid\"");
        assertThatThrownBy(() -> find("price|Ask", ColumnNames.NONE.with("prise", "Ask"), "price"))
                .hasMessageContaining("\"prise\", which is not read");
    }

    @Test
    void twoColumnsOfOneNameAreRefused() {
        assertThatThrownBy(() -> find("price|Price", ColumnNames.NONE, "price")).hasMessageContaining("2 columns");
    }

    @Test
    void aColumnOfTheWrongTypeIsRefusedWithoutRows() {
        Header header = new Header(new TableBuilder("t", Column.date("price")).build(), ColumnNames.NONE, said);
        header.require("price", Header.Content.NUMBER);
        assertThatThrownBy(header::check).hasMessageContaining("holds dates");
    }
}
