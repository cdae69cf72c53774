package org.planwright.team.bookings;

/** What speaks against a booking, in a sentence. */
public record Clash(Kind kind, String text) {
    /** All but the first can be overridden. */
    public enum Kind {
        TAKEN,
        OVERLAP,
        ABSENCE,
        DAY_OFF,
        OUTSIDE_HOURS,
        NOT_A_MEMBER,
        MINIMUM
    }

    public boolean forbids() {
        return kind == Kind.TAKEN;
    }
}
