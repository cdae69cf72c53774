package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.exchange.table.TableValue;
import org.planwright.fixtures.Plans;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.WorkWeek;
import org.planwright.sheets.reports.Report;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.AttendanceEdits;
import org.planwright.team.attendance.Leave;
import org.planwright.team.attendance.Owners;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.boards.AttendanceGrid;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.model.Member;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.reports.TimeTotals;

/** Entries, leave and the reports. */
class AttendanceTest extends Office {
    private void entitle(double carried, double days) {
        set(() -> {
            Member member = Members.of(aiko).orElseThrow();
            member.setOpeningYear(2027);
            member.setOpeningBalance(carried);
            member.setEntitlement(days);
        });
    }

    /** So many working days from a day on, with a half one last. */
    private void leave(LocalDate first, double days) {
        List<LocalDate> worked = first.datesUntil(first.plusYears(1))
                .filter(day -> agenda.day(aiko, day).isWorked())
                .limit((long) Math.ceil(days))
                .toList();
        IntStream.range(0, worked.size())
                .forEach(i -> enter(aiko, i < (int) days ? "L" : "H", worked.get(i), worked.get(i)));
    }

    private Leave.Balance balance(int year, String today) {
        return new Leave(agenda, aiko).of(year, LocalDate.parse(today));
    }

    private List<String> report(ReportKind kind, TimeTotals.Counting counting, Row... who) {
        Report report = new ReportQuery(
                        kind, Stream.of(who).map(Row::getId).toList(), Plans.march(1, 31), march(10), counting)
                .run(agenda);
        return report.table().lines().stream()
                .map(line -> line.stream().map(TableValue::text).collect(Collectors.joining(",")))
                .toList();
    }

    @Test
    void theFirstToTheEleventhOverOneWeekendGivesNineEntriesInOneStep() {
        assertEquals(9, enter(aiko, "L", march(1), march(11)));
        assertEquals(9, aiko.getSchedules().size());
        assertEquals(
                1,
                new AttendanceGrid(agenda, new AttendanceGrid.View(YearMonth.of(2027, 3), "", Set.of(), march(1)), 900)
                        .total(reason("L"), march(8)));
        document.undo();
        assertEquals(0, aiko.getSchedules().size());
        assertThrows(Refusal.class, () -> enter(aiko, "L", march(6), march(7)));
    }

    @ParameterizedTest
    @CsvSource({"10,30,15,10,25,15", "3,25,7,12.5,21,8.5"})
    void leftAndUnplanned(double carried, double days, double taken, double booked, double left, double unplanned) {
        entitle(carried, days);
        leave(march(1), taken);
        leave(LocalDate.of(2027, 8, 2), booked);
        Leave.Balance balance = balance(2027, "2027-06-01");
        assertEquals(List.of(left, unplanned), List.of(balance.left(), balance.unplanned()));
        assertEquals(unplanned, balance(2028, "2027-06-01").carried());
    }

    @Test
    void leaveAcrossTheTurnOfTheYearCountsOnEachSide() {
        set(() -> team().setLeaveYearStart(MonthDay.of(4, 1)));
        entitle(2, 20);
        set(() -> Leave.setAllowance(Members.of(aiko).orElseThrow(), 2028, 24.0));
        enter(aiko, "L", LocalDate.of(2028, 3, 29), LocalDate.of(2028, 4, 4));

        assertEquals(
                List.of(2027, 2028),
                Stream.of("2028-03-31", "2028-04-01")
                        .map(day -> Leave.yearOf(document.plan(), LocalDate.parse(day)))
                        .toList());
        assertEquals(new Leave.Balance(2, 20, 2, 1, 0), balance(2027, "2028-03-30"));
        assertEquals(new Leave.Balance(19, 24, 0, 2, 0), balance(2028, "2028-04-01"));
        assertEquals(new Leave.Balance(41, 20, 0, 0, 0), balance(2029, "2028-04-01"));
    }

    @Test
    void carriedDaysAreSpentFirstAndTheRestExpire() {
        set(() -> team().setCarryExpiry(MonthDay.of(3, 31)));
        entitle(10, 30);
        enter(aiko, "L", march(29), march(33));

        assertEquals(new Leave.Balance(10, 30, 3, 2, 0), balance(2027, "2027-03-31"));
        assertEquals(new Leave.Balance(10, 30, 4, 1, 7), balance(2027, "2027-04-01"));
        assertEquals(29, balance(2027, "2027-04-01").left());
        assertEquals(28, balance(2028, "2027-01-01").carried());
        assertEquals(30, balance(2029, "2027-01-01").carried());
    }

    @Test
    void aPartTimersDaysOffAreSkippedAndCostNothing() {
        enter(aiko, "L", march(12), march(12));
        set(() ->
                MemberEdits.ownCalendar(document, aiko).setWeek(WorkWeek.STANDARD.with(DayOfWeek.FRIDAY, Hours.NONE)));
        new AttendanceEdits(agenda).toggleDaysOff(PersonDay.block(List.of(aiko), march(2), march(3)));

        assertEquals(List.of(2, 5), List.of(enter(aiko, "L", march(1), march(7)), enter(ben, "L", march(1), march(7))));
        assertEquals(2, balance(2027, "2027-12-31").taken());
        assertEquals(1, document.plan().getCalendars().size());
        new AttendanceEdits(agenda).toggleDaysOff(PersonDay.block(List.of(aiko), march(2), march(3)));
        assertEquals(List.of(), aiko.getCalendar().getHolidays());
    }

    @Test
    void commentsStayAndAStretchedEntryIsSplitWhereItIsEdited() {
        enter(aiko, "L", march(4), march(4));
        new AttendanceEdits(agenda).comment(PersonDay.block(List.of(aiko), march(4), march(4)), "Lisbon");
        ItemEdits.resize(document, aiko.getSchedules().get(0), Plans.march(4, 9));
        enter(aiko, "S", march(8), march(8));

        assertEquals(
                List.of(
                        "2027-03-04,Aiko,Leave,1,Lisbon,Aiko",
                        "2027-03-05,Aiko,Leave,1,Lisbon,Aiko",
                        "2027-03-08,Aiko,Sick,0,Lisbon,Aiko",
                        "2027-03-09,Aiko,Leave,1,Lisbon,Aiko"),
                report(ReportKind.LOG, TimeTotals.Counting.USUAL));
        assertEquals(4, aiko.getSchedules().size());
    }

    @Test
    void aHalfDayIsOneEntryAmongTheReasonsAndHalfADayOfLeave() {
        entitle(3, 25);
        leave(march(8), 3.5);
        assertEquals(
                List.of("Aiko,3,1,0,0,0", "Total,3,1,0,0,0"),
                report(ReportKind.REASONS, TimeTotals.Counting.USUAL, aiko));
        assertEquals(
                "Aiko,3,25,3,0,25,0.5,24.5",
                report(ReportKind.LEAVE, TimeTotals.Counting.USUAL).get(0));
        assertMentions(report(ReportKind.YEAR, TimeTotals.Counting.USUAL, aiko).get(2), "2027,,,,,,,,L,L,L,H,", ",3.5");
    }

    @Test
    void fiveToSevenAndSixToEightAreThreeHoursOrFour() {
        book("Call", at(1, 5, 7), aiko);
        Schedule tentative = book("Mail", at(1, 6, 8), ben, aiko);
        set(() -> Teams.booking(tentative).setTentative(true));

        assertEquals(
                List.of("Aiko,No category,2,4", "Aiko,Total,2,4"),
                report(ReportKind.TOTALS, TimeTotals.Counting.USUAL, aiko));
        assertEquals(
                List.of("Aiko,Call,1,2", "Aiko,Mail,1,2", "Aiko,Total,2,3"),
                report(ReportKind.TOTALS, new TimeTotals.Counting(true, Hours.NONE, true, true), aiko));
        assertEquals(
                "Aiko,Total,1,0.5",
                report(
                                ReportKind.TOTALS,
                                new TimeTotals.Counting(false, Hours.parse("06:30-12:00"), false, false),
                                aiko)
                        .get(1));
        book("Night", at(31, 22, 27), ben);
        book("Fair", Plans.march(5, 8), ben);
        assertEquals(
                "Ben,Total,3,20",
                report(ReportKind.TOTALS, TimeTotals.Counting.USUAL, ben).get(1));
    }

    @Test
    void aTaskIsMarkedWhileOneOfItsOwnersIsAbsent() {
        Schedule task =
                ItemEdits.addInNewRow(document, document.plan(), NewElements.schedule("Task", Plans.march(3, 9)));
        CellEdits.type(
                document,
                (Row) task.eContainer(),
                ColumnEdits.add(document, 0, NewElements.column("Owner", ColumnKind.TEXT)),
                "Chen; ben",
                new DateText(Locale.UK));
        enter(aiko, "L", march(1), march(12));
        enter(ben, "R", march(3), march(3));
        enter(ben, "L", march(10), march(12));
        assertEquals(List.of(), new Owners(agenda, new DateText(Locale.UK)).warnings(task));
        enter(ben, "S", march(8), march(9));
        assertEquals(
                List.of("Ben is absent: Sick, Mon 8 Mar 2027 – Tue 9 Mar 2027"),
                new Owners(agenda, new DateText(Locale.UK)).warnings(task));
        enter(ben, "L", march(1), march(16));
        enter(ben, "L", march(18), march(19));
        assertEquals(
                List.of("Ben is absent: Leave, Mon 1 Mar 2027 – Tue 16 Mar 2027"),
                new Owners(agenda, new DateText(Locale.UK)).warnings(task));
    }

    @Test
    void leaveOverBookingsIsPointedOut() {
        List<String> notices = new ArrayList<>();
        document.addListener(new PlanListener() {
            @Override
            public void changed(Delta delta) {
                // Only notices count.
            }

            @Override
            public void noticed(String sentence) {
                notices.add(sentence);
            }
        });
        book("Review", at(2, 9, 10), aiko, ben);
        book("Call", at(4, 9, 10), ben);

        enter(ben, "R", march(1), march(5));
        enter(aiko, "L", march(3), march(5));
        assertEquals(List.of(), notices);

        enter(ben, "L", march(1), march(5));
        assertEquals(List.of("There are bookings for “Ben” on 2 of these days. They stay as they are."), notices);
    }
}
