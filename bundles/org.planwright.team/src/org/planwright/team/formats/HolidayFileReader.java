package org.planwright.team.formats;

import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.team.text.Messages;

/** Reads days off, and after a minus sign working days: yearly as MMDD, or once as YYYYMMDD. */
public final class HolidayFileReader extends BoardReader {
    /** It has a 29 February. */
    private static final String ANY_YEAR = "2000";

    @Override
    boolean read(Line line) {
        requireFields(line, 1, 1);
        boolean working = plain(line.field(0)).startsWith("-");
        String digits = plain(line.field(0)).substring(working ? 1 : 0);
        boolean yearly = digits.matches("(0?[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
        HolidayRule rule = NewElements.holiday(
                working ? Messages.get("attendance.workingDay") : Messages.get("attendance.dayOff"),
                day(yearly ? ANY_YEAR + "0".repeat(4 - digits.length()) + digits : digits));
        rule.setWorking(working);
        if (yearly) {
            CalendarEdits.setKind(rule, HolidayKind.YEARLY);
        }
        // A later rule wins, and a single day is an exception to the yearly ones.
        plan.getHolidays().add(yearly ? 0 : plan.getHolidays().size(), rule);
        return true;
    }

    @Override
    String summary(int lines) {
        return Messages.get("import.holidays", lines);
    }
}
