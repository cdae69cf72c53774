package org.planwright.share.tests;

/** What befalls whichever process next reaches a moment. */
record Fault(Kind kind, Moment moment) {
    enum Kind {
        /** SIGKILL. A new process takes its place, with the same profile. */
        KILL,
        /** SIGSTOP, until somebody else has taken over the lock and written. */
        PAUSE
    }

    static Fault named(String name) {
        String[] parts = name.split("-");
        return new Fault(Kind.valueOf(parts[0]), Moment.valueOf(parts[1]));
    }

    String name() {
        return kind + "-" + moment;
    }
}
