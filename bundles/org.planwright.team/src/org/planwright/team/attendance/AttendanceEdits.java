package org.planwright.team.attendance;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.change.Ids;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Extensions;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.words.Names;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.model.Absence;
import org.planwright.team.model.Reason;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.text.Messages;

/** Fills the cells of attendance. Each entry is a schedule of one day. */
public record AttendanceEdits(Agenda agenda) {
    private PlanDocument document() {
        return agenda.document();
    }

    private boolean isWorked(PersonDay cell) {
        return Members.isActive(cell.person(), cell.day())
                && agenda.day(cell.person(), cell.day()).isWorked();
    }

    /**
     * Days off are skipped, and comments stay. Returns the number of entries.
     *
     * @throws Refusal if all are days off
     */
    public int enter(List<PersonDay> cells, Reason reason) {
        List<PersonDay> worked = cells.stream().filter(this::isWorked).toList();
        if (worked.isEmpty()) {
            throw new Refusal(Messages.get("attendance.daysOff"));
        }
        set(
                Messages.get("change.enter", Names.of(reason), names(worked), worked.size()),
                worked,
                cell -> new Mark(Optional.of(reason), Mark.at(agenda, cell).comment()));
        if (reason.isBlocking()) {
            noteBookings(worked);
        }
        return worked.size();
    }

    private void noteBookings(List<PersonDay> cells) {
        List<PersonDay> booked = cells.stream()
                .filter(cell -> agenda.on(cell.person(), cell.day()).stream().anyMatch(Entry::takesTime))
                .toList();
        if (!booked.isEmpty()) {
            document().notice(Messages.get("attendance.booked", names(booked), booked.size()));
        }
    }

    public void clear(List<PersonDay> cells) {
        set(Messages.get("change.clear", names(cells)), cells, cell -> Mark.NONE);
    }

    public void comment(List<PersonDay> cells, String comment) {
        set(
                Messages.get("change.comment", names(cells)),
                cells,
                cell -> new Mark(Mark.at(agenda, cell).reason(), comment));
    }

    /** Days off take no reason. */
    public void paste(Map<PersonDay, Mark> marks) {
        List<PersonDay> cells = marks.keySet().stream()
                .filter(cell -> isWorked(cell) || marks.get(cell).reason().isEmpty())
                .toList();
        set(Messages.get("change.paste", names(cells)), cells, marks::get);
    }

    /** Makes them days off in each person's own calendar, or working days if the first is off. */
    public void toggleDaysOff(List<PersonDay> cells) {
        boolean wanted = !agenda.day(cells.get(0).person(), cells.get(0).day()).isWorked();
        List<PersonDay> changing = cells.stream()
                .filter(cell -> agenda.day(cell.person(), cell.day()).isWorked() != wanted)
                .toList();
        document().editExactly(Messages.get("change.daysOff", names(cells)), () -> {
            if (!wanted) {
                set(
                        "",
                        changing,
                        cell -> new Mark(Optional.empty(), Mark.at(agenda, cell).comment()));
            }
            for (PersonDay cell : changing) {
                WorkCalendar own = MemberEdits.ownCalendar(document(), cell.person());
                own.getHolidays()
                        .removeIf(rule -> rule.getKind() == HolidayKind.DATE
                                && cell.day().equals(rule.getFirst())
                                && rule.getLast() == null);
                if (new Calendars(document().plan()).of(own).on(cell.day()).isWorked() != wanted) {
                    HolidayRule rule = NewElements.holiday(
                            wanted ? Messages.get("attendance.workingDay") : Messages.get("attendance.dayOff"),
                            cell.day());
                    rule.setWorking(wanted);
                    own.getHolidays().add(rule);
                }
            }
        });
    }

    private static String names(List<PersonDay> cells) {
        return Names.of(cells.stream().map(PersonDay::person).distinct().toList());
    }

    /** An entry that was stretched over several days in the chart is split into its days first. */
    private void set(String label, List<PersonDay> cells, Function<PersonDay, Mark> marking) {
        Map<PersonDay, Mark> wanted = new LinkedHashMap<>();
        Map<PersonDay, Schedule> present = new HashMap<>();
        Set<Schedule> going = new LinkedHashSet<>();
        for (PersonDay cell : cells) {
            wanted.put(cell, marking.apply(cell));
            agenda.on(cell.person(), cell.day()).stream()
                    .filter(Entry::isAbsence)
                    .forEach(entry -> {
                        Timing timing = entry.schedule().getTiming();
                        if (timing.dayCount() > 1 || present.putIfAbsent(cell, entry.schedule()) != null) {
                            going.add(entry.schedule());
                            PersonDay.block(List.of(cell.person()), timing.firstDay(), timing.lastDay())
                                    .forEach(part -> wanted.putIfAbsent(part, Mark.at(agenda, part)));
                        }
                    });
        }
        document().editExactly(label, () -> {
            wanted.forEach((cell, mark) -> {
                if (!mark.equals(Mark.NONE)) {
                    write(present.containsKey(cell) ? present.get(cell) : add(cell), mark);
                } else if (present.containsKey(cell)) {
                    going.add(present.get(cell));
                }
            });
            Trees.detach(going);
        });
    }

    /** Its id follows from the cell, so that two people who fill that at once fill one entry. */
    private Schedule add(PersonDay cell) {
        Schedule schedule = NewElements.schedule("", Timing.days(cell.day(), cell.day()));
        String id = Ids.derived(cell.person().getId(), cell.day().toString());
        if (document().index().find(id).isEmpty()) {
            schedule.setId(id);
        }
        Extensions.attach(schedule, TeamFactory.eINSTANCE.createAbsence());
        ItemEdits.putInto(cell.person(), ItemEdits.signed(document(), schedule));
        return schedule;
    }

    private static void write(Schedule schedule, Mark mark) {
        Extensions.find(schedule, Absence.class)
                .orElseThrow()
                .setReason(mark.reason().orElse(null));
        schedule.setText(mark.code());
        schedule.setFill(mark.reason().map(Reason::getColour).orElse(null));
        schedule.setNotes(mark.comment());
    }
}
