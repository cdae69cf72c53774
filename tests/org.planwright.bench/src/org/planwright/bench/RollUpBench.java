package org.planwright.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.totals.Summaries;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.report.StatusReport;

/** Times the roll-up of progress and the status report, on a project in phases of a hundred tasks. */
final class RollUpBench {
    private RollUpBench() {}

    static void run(int size, Table table) {
        Plan plan = ProjectEdits.setUp(SchedulingBench.network(size), Plans.FIRST_DAY, false);
        PlanDocument document = Plans.document(plan);
        table.add(
                "Progress of every phase and the plan, from nothing",
                time(() -> new Summaries().progress(document, plan)).wholeMillis());
        Summaries summaries = new Summaries();
        document.addListener(summaries);
        summaries.progress(document, plan);
        List<Schedule> tasks = Trees.allSchedules(plan);
        Random random = new Random(1);
        table.add(
                "The same after one task's progress, with the edit",
                time(() -> {
                            ItemEdits.setProgress(document, tasks.get(random.nextInt(size)), 1 + random.nextInt(100));
                            summaries.progress(document, plan);
                        })
                        .millis());
        table.add(
                "The same after moving a task to another phase",
                time(() -> {
                            Row row = (Row) tasks.get(random.nextInt(size)).eContainer();
                            RowEdits.move(
                                    document,
                                    List.of(row),
                                    plan.getRows()
                                            .get(random.nextInt(plan.getRows().size())),
                                    null);
                            summaries.progress(document, plan);
                        })
                        .millis());
        StatusDate date = new StatusDate(Plans.FIRST_DAY.plusDays(7), true);
        DateText dates = new DateText(Locale.UK);
        table.add(
                "The status report",
                time(() -> new StatusReport(PlanFacts.of(plan, date), dates)).wholeMillis());
    }

    private static Samples time(Runnable work) {
        return SchedulingBench.time(List.of(work)).get(0);
    }
}
