package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.core.tests.TaskSheet.dates;
import static org.planwright.core.tests.TaskSheet.task;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.edit.StatusEdits;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.totals.Summaries;
import org.planwright.core.whole.Templates;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Baseline;
import org.planwright.model.ColumnKind;
import org.planwright.model.DroppedTask;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Progress and lateness at a status date. */
class StatusDateTest {
    private final TaskSheet sheet = new TaskSheet();
    private final PlanDocument document = sheet.document;

    private static StatusDate march(int day) {
        return new StatusDate(LocalDate.of(2027, 3, day), true);
    }

    private List<String> late(StatusDate date) {
        return date.late(document.plan()).stream().map(Schedule::getText).toList();
    }

    @Test
    void tenDaysDoneAndThirtyNotBegunIsAQuarter() {
        Row phase = sheet.add("Build");
        sheet.type(sheet.add(phase, "Dig", "10d"), ColumnKind.PROGRESS, "100");
        sheet.add(phase, "Walls", "30d", "2");
        assertEquals("25 %", sheet.shown(phase, ColumnKind.PROGRESS));
        assertEquals(
                OptionalInt.of(25),
                new Summaries().progress(document, document.plan()).percent());
    }

    @Test
    void aTaskIsLateIfItShouldHaveStartedOrEnded() {
        sheet.add("Untouched", "2d");
        sheet.type(sheet.add("Unfinished", "2d"), ColumnKind.PROGRESS, "90");
        sheet.type(sheet.add("Running", "10d"), ColumnKind.PROGRESS, "5");
        sheet.type(sheet.add("Done", "2d"), ColumnKind.PROGRESS, "100");
        sheet.add("Next", "2d", "1");
        assertEquals(List.of("Untouched", "Unfinished"), late(march(2)));
        assertEquals(List.of("Untouched", "Unfinished", "Next"), late(march(3)));
        assertEquals(List.of(), late(new StatusDate(Plans.FIRST_DAY, false)));
    }

    @Test
    void aFinishedTaskIsNotCritical() {
        Row first = sheet.add("Dig", "2d");
        Row second = sheet.add("Walls", "2d", "1");
        sheet.type(first, ColumnKind.PROGRESS, "100");
        Timetable timetable = Timetable.asDrawn(Network.of(document.plan(), document.calendars()));
        assertFalse(timetable.isCritical(task(first)));
        assertTrue(timetable.isCritical(task(second)));
        assertEquals(Set.of(), timetable.criticalLinks());
    }

    @Test
    void updateAsPlannedCountsWorkingDaysAndLowersNothing() {
        sheet.add("Over", "2d");
        sheet.add("Half", "10d");
        sheet.type(sheet.add("Ahead", "10d"), ColumnKind.PROGRESS, "80");
        sheet.add("Later", "1d", "2");
        StatusEdits.updateAsPlanned(document, sheet.tasks(), march(7));
        assertEquals(
                Arrays.asList(100, 50, 80, null),
                sheet.tasks().stream().map(Schedule::getProgress).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatIsLeftGoesAfterTheDateWithWhatFollows(boolean automatic) {
        Row started = sheet.add("Dig", "10d");
        Row next = sheet.add("Walls", "3d", "1");
        Row beside = sheet.add("Order", "2d", "1SS");
        sheet.type(started, ColumnKind.PROGRESS, "40");
        Rescheduling.setAutomatic(document, automatic);
        StatusEdits.rescheduleUnfinished(document, sheet.tasks(), march(12));
        assertEquals("2027-03-01/2027-03-22", dates(started));
        assertEquals("10d", sheet.shown(started, ColumnKind.WORKING_DAYS));
        assertEquals(
                Optional.of(Plans.march(5, 14)), document.calendars().ofPlan().pausedTime(task(started)));
        assertEquals("2027-03-23/2027-03-25", dates(next));
        assertEquals("2027-03-15/2027-03-16", dates(beside));
        assertEquals(
                40, march(12).plannedPercent(task(started), document.calendars().ofPlan()));
        if (automatic) {
            Rescheduling.all(document);
        }
        assertEquals(List.of(), late(march(12)));
        StatusEdits.removePauses(document, sheet.tasks());
        assertEquals("2027-03-01/2027-03-12", dates(started));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void reschedulingLeavesNothingLateAndKeepsDurations(long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 30; i++) {
            Row row = sheet.add(
                    "T" + i,
                    List.of("0", "1", "3", "2w", "4h", "5ed", "1.5").get(random.nextInt(7)),
                    i == 0
                            ? ""
                            : 1 + random.nextInt(i) + List.of("", "SS+1d", "FF").get(random.nextInt(3)));
            sheet.type(
                    row,
                    ColumnKind.PROGRESS,
                    List.of("", "", "10", "60", "99", "100").get(random.nextInt(6)));
        }
        Supplier<List<String>> durations = () -> Trees.allRows(document.plan()).stream()
                .map(row -> sheet.shown(row, ColumnKind.WORKING_DAYS))
                .toList();
        List<String> before = durations.get();
        for (int day : List.of(4, 13, 24)) {
            StatusEdits.rescheduleUnfinished(document, sheet.tasks(), march(day));
            assertEquals(List.of(), late(march(day)));
            assertEquals(before, durations.get());
            long position = document.history().position();
            StatusEdits.rescheduleUnfinished(document, sheet.tasks(), march(day));
            assertEquals(position, document.history().position());
        }
    }

    @Test
    void aTemplateKeepsWorkingDurationsAndForgetsPauses() {
        sheet.type(sheet.add("Dig", "10d"), ColumnKind.PROGRESS, "40");
        sheet.add("Walls", "3d", "1");
        StatusEdits.rescheduleUnfinished(document, sheet.tasks(), march(12));
        Plan copy = Templates.from(document.plan(), LocalDate.of(2027, 6, 3));
        assertEquals(
                List.of("2027-06-03/2027-06-16", "2027-06-17/2027-06-21"),
                Trees.allSchedules(copy).stream()
                        .map(task -> task.getTiming().toString())
                        .toList());
    }

    @Test
    void aBaselineRemembersDeletedTasks() {
        Row row = sheet.add("Dig", "2d");
        Baseline baseline = Baselines.take(document, "Approved");
        ElementEdits.delete(document, List.of(row));
        assertEquals(
                List.of("Dig"),
                baseline.getDropped().stream().map(DroppedTask::getName).toList());
        document.undo();
        assertEquals(List.of(), baseline.getDropped());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void rollUpsThatFollowChangesEqualFreshOnes(long seed) {
        PlanDocument edited = Plans.document(Plans.chains(6));
        ProjectEdits.setStart(edited, Plans.FIRST_DAY);
        Summaries following = new Summaries();
        edited.addListener(following);
        RandomEdits edits = new RandomEdits(edited, seed);
        Random random = new Random(seed);
        for (int i = 0; i < 300; i++) {
            edits.edit();
            if (random.nextInt(5) == 0) {
                edited.undo();
            }
            for (Element each : Stream.concat(Trees.allRows(edited.plan()).stream(), Stream.<Element>of(edited.plan()))
                    .toList()) {
                if (random.nextInt(3) == 0) {
                    assertEquals(new Summaries().progress(edited, each), following.progress(edited, each), "edit " + i);
                }
            }
        }
    }
}
