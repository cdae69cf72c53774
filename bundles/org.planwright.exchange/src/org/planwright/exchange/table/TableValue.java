package org.planwright.exchange.table;

import java.math.BigDecimal;
import org.planwright.core.text.DateText.Typed;

/** A field of an exported table. A spreadsheet keeps its type. */
public sealed interface TableValue {
    TableValue EMPTY = new Words("");

    /** As a text file has it. */
    String text();

    /** Text, whatever it looks like. */
    record Words(String text) implements TableValue {}

    /** A number. */
    record Amount(BigDecimal number) implements TableValue {
        @Override
        public String text() {
            return number.toPlainString();
        }
    }

    /** A share from 0 to 100. */
    record Percent(int percent) implements TableValue {
        @Override
        public String text() {
            return percent + "%";
        }
    }

    /** A day, perhaps with a time. */
    record Moment(Typed typed) implements TableValue {
        @Override
        public String text() {
            return typed.date() + (typed.time() == null ? "" : " " + typed.time());
        }
    }
}
