package org.planwright.exchange.assembly;

import java.util.function.LongFunction;
import org.planwright.exchange.text.Messages;

/** A kind of thing that an import cannot keep as it was. Reports list them in this order. */
public enum ImportLoss {
    UNDATED(count -> Messages.get("loss.undated", count)),
    NO_TASK(count -> Messages.get("loss.noTask", count)),
    NO_BAR(count -> Messages.get("loss.noBar", count)),
    CYCLE(count -> Messages.get("loss.cycle", count)),
    LOOSE_LINK(count -> Messages.get("loss.looseLink", count)),
    REPEATED_LINK(count -> Messages.get("loss.repeatedLink", count)),
    PERCENT_LAG(count -> Messages.get("loss.percentLag", count)),
    SUMMARY_DATES(count -> Messages.get("loss.summaryDates", count)),
    SUMMARY_DEADLINE(count -> Messages.get("loss.summaryDeadline", count)),
    LONG_MILESTONE(count -> Messages.get("loss.longMilestone", count)),
    ACTUAL_END(count -> Messages.get("loss.actualEnd", count)),
    SPLIT(count -> Messages.get("loss.split", count)),
    INACTIVE(count -> Messages.get("loss.inactive", count)),
    SUBPROJECT(count -> Messages.get("loss.subproject", count)),
    RECURRENCE(count -> Messages.get("loss.recurrence", count)),
    CONSTRAINT(count -> Messages.get("loss.constraint", count)),
    AS_LATE_AS_POSSIBLE(count -> Messages.get("loss.asLateAsPossible", count)),
    BASELINE(count -> Messages.get("loss.baseline", count)),
    BASELINE_DATES(count -> Messages.get("loss.baselineDates", count)),
    CALENDAR(count -> Messages.get("loss.calendar", count)),
    WORK_AND_COST(count -> Messages.get("loss.workAndCost", count)),
    IDLE_RESOURCE(count -> Messages.get("loss.idleResource", count)),

    HYPERLINK(count -> Messages.get("loss.hyperlink", count)),
    FURTHER_BASELINE(count -> Messages.get("loss.furtherBaseline", count)),
    FURTHER_PROJECT(count -> Messages.get("loss.furtherProject", count)),
    AUTOMATIC_CELL(count -> Messages.get("loss.automaticCell", count)),
    ENDLESS_SERIES(count -> Messages.get("loss.endlessSeries", count)),
    CANCELLED(count -> Messages.get("loss.cancelled", count));

    private final LongFunction<String> sentence;

    ImportLoss(LongFunction<String> sentence) {
        this.sentence = sentence;
    }

    String sentence(long count) {
        return sentence.apply(count);
    }
}
