package org.planwright.exchange.tests;

/** Writes the parts of an MS Project XML file. */
final class Mspdi {
    static final String MONDAY = "2027-03-01T08:00";
    static final String FRIDAY = "2027-03-05T17:00";

    private Mspdi() {}

    static String field(String name, Object value) {
        return "<" + name + ">" + value + "</" + name + ">";
    }

    static String task(int id, int level, String name, String... fields) {
        return field(
                "Task",
                field("UID", id)
                        + field("ID", id)
                        + field("Name", name)
                        + field("OutlineLevel", level)
                        + String.join("", fields));
    }

    static String dates(String start, String finish) {
        return field("Start", start + ":00") + field("Finish", finish + ":00");
    }

    static String week() {
        return dates(MONDAY, FRIDAY) + field("Duration", "PT40H0M0S") + field("DurationFormat", 7);
    }

    static String after(int id, String... fields) {
        return field("PredecessorLink", field("PredecessorUID", id) + String.join("", fields));
    }

    /** Task n stands on line n + 1. */
    static String project(String... tasks) {
        return "<Project xmlns=\"http://schemas.microsoft.com/project\"><Tasks>\n" + String.join("\n", tasks)
                + "\n</Tasks></Project>";
    }
}
