package org.planwright.team.formats;

import org.planwright.exchange.decoding.TextTable.Line;

/** Reads the bookings of one member, who is named after the file. */
public final class ImportLayoutReader extends BoardReader {
    @Override
    boolean read(Line line) {
        requireFields(line, 4, 6);
        book(plan.getTitle(), line, 0, line.field(5));
        return true;
    }
}
