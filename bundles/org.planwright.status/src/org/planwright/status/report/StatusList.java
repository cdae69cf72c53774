package org.planwright.status.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planwright.status.text.Messages;

/**
 * One list of a status report.
 *
 * @param none what is said in place of lines
 * @param leftOut the lines that there was no room for
 */
record StatusList(String title, String none, List<StatusField> fields, List<StatusLine> lines, int leftOut) {

    boolean isByOwner() {
        return fields.get(0) == StatusField.OWNER;
    }

    /** Whether the line shows its owner, which stands once above a group. */
    boolean opensGroup(int index) {
        return index == 0
                || !lines.get(index - 1).owner().equals(lines.get(index).owner());
    }

    /** With the line that says there are none, or more. */
    int height() {
        return lines.size() + (lines.isEmpty() || leftOut > 0 ? 1 : 0);
    }

    /** No higher than so many lines. What is finished goes first, and each owner keeps as many as the others. */
    StatusList within(int room) {
        if (height() <= room) {
            return this;
        }
        int[] ranks = new int[lines.size()];
        for (int i = 0, rank = 0; i < ranks.length; i++) {
            rank = isByOwner() && !opensGroup(i) ? rank + 1 : 0;
            ranks[i] = lines.get(i).isFinished() ? Integer.MAX_VALUE : rank;
        }
        List<StatusLine> kept = IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> ranks[i]))
                .limit(Math.max(0, room - 1))
                .sorted()
                .map(lines::get)
                .toList();
        return new StatusList(title, none, fields, kept, leftOut + lines.size() - kept.size());
    }

    /** Empty if all lines are there. */
    String remark() {
        return leftOut > 0 ? Messages.get("list.more", leftOut) : lines.isEmpty() ? none : "";
    }
}
