package org.planwright.exchange.mpxj;

import java.util.Set;
import java.util.regex.Pattern;

/** Checks the values of MS Project XML that become part of a plan. */
final class MspdiSkim extends XmlSkim {
    private static final Set<String> DATES = Set.of("Start", "Finish", "ActualStart", "ActualFinish", "Deadline");
    private static final Set<String> INTEGERS = Set.of("UID", "ID", "OutlineLevel", "PredecessorUID", "LinkLag");
    private static final Pattern PERCENT = Pattern.compile("\\d{1,3}(\\.\\d+)?");
    private static final Pattern LINK_TYPE = Pattern.compile("[0-3]");

    /** Above a task are Project and Tasks. Deeper ones belong to inserted projects. */
    private static final int ABOVE_TASK = 2;

    private int level;

    @Override
    void closed(String name, String text) {
        if (depth() == ABOVE_TASK && name.equals("Task")) {
            census.task(level);
        } else if (depth() == ABOVE_TASK + 1 && name.equals("PredecessorLink")) {
            census.links(1);
        } else if (!text.isEmpty() && (isIn("Task") || isIn("PredecessorLink"))) {
            check(name, text);
        }
    }

    private void check(String name, String value) {
        if (DATES.contains(name) && !value.equals("NA")) {
            checkTime(name, value);
        } else if (INTEGERS.contains(name)) {
            int number = integer(name, value);
            level = name.equals("OutlineLevel") ? number : level;
        } else if (name.equals("PercentComplete") && !PERCENT.matcher(value).matches()
                || isIn("PredecessorLink")
                        && name.equals("Type")
                        && !LINK_TYPE.matcher(value).matches()) {
            throw badNumber(name, value);
        }
    }
}
