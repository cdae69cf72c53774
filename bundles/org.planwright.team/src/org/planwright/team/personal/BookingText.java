package org.planwright.team.personal;

/** What a booking says. */
public record BookingText(String text, String notes) {
    /** The form that release 0.1 stored, in which a NUL comes before the notes. */
    static BookingText parse(String both) {
        String[] parts = both.split("\0", 2);
        return new BookingText(parts[0], parts.length < 2 ? "" : parts[1]);
    }

    String joined() {
        return text.replace('\0', ' ') + '\0' + notes;
    }
}
