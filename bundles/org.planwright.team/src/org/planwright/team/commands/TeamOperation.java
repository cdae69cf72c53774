package org.planwright.team.commands;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.planwright.cli.script.Request;
import org.planwright.cli.script.ScriptOperation;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.AttendanceEdits;
import org.planwright.team.attendance.Leave;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.bookings.Repetition;
import org.planwright.team.bookings.SeriesEdits;
import org.planwright.team.model.Category;
import org.planwright.team.model.Member;
import org.planwright.team.model.Reason;
import org.planwright.team.text.Messages;

/** The operations of {@code edit} for members, bookings and absences. */
public final class TeamOperation implements ScriptOperation, IExecutableExtension {
    private String name = "";

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        name = config.getAttribute("name");
    }

    @Override
    public Element run(PlanDocument document, Request request) {
        return switch (name) {
            case "addMember" -> addMember(document, request);
            case "book" -> book(document, request);
            default -> addAbsence(document, request);
        };
    }

    private static Element addMember(PlanDocument document, Request request) {
        request.allow(List.of(
                "text",
                "exclusive",
                "parent",
                "code",
                "colour",
                "notes",
                "entitlement",
                "openingBalance",
                "openingYear"));
        Row row = Members.enrol(
                request.identified(NewElements.row(request.text("text")), document.index()), request.flag("exclusive"));
        row.setNotes(request.text("notes"));
        Member member = Members.of(row).orElseThrow();
        member.setCode(request.text("code"));
        member.setColour(request.colour("colour"));
        member.setEntitlement(request.number("entitlement"));
        member.setOpeningBalance(request.number("openingBalance"));
        Integer year = request.whole("openingYear", 1900, 2200, Messages.get("kind.year"));
        member.setOpeningYear(
                year != null
                        ? year.intValue()
                        : request.hasValue("entitlement") ? presentLeaveYear(document.plan()) : 0);
        Element parent = request.hasValue("parent")
                ? document.index()
                        .find(request.string("parent"), Row.class)
                        .orElseThrow(() -> request.wrong("parent", Messages.get("kind.group")))
                : document.plan();
        MemberEdits.add(document, parent, List.of(row));
        return row;
    }

    /** An entitlement counts from this one, unless a year is given. */
    static int presentLeaveYear(Plan plan) {
        return Leave.yearOf(plan, ProductClock.today());
    }

    static List<Row> members(PlanDocument document, Request request) {
        return request.strings("members").stream()
                .map(text -> document.index()
                        .find(text, Row.class)
                        .filter(Members::is)
                        .orElseGet(() -> Members.named(document.plan(), text)))
                .distinct()
                .toList();
    }

    private static Element book(PlanDocument document, Request request) {
        request.allow(List.of(
                "members",
                "text",
                "start",
                "end",
                "notes",
                "colour",
                "category",
                "tentative",
                "external",
                "important",
                "repeat",
                "until",
                "count",
                "workingDays"));
        BookingRequest wish =
                new BookingRequest(members(document, request), request.timing(), request.flag("external"));
        Schedule schedule =
                request.identified(NewElements.schedule(request.text("text"), wish.timing()), document.index());
        schedule.setNotes(request.text("notes"));
        schedule.setFill(request.colour("colour"));
        Teams.booking(schedule).setTentative(request.flag("tentative"));
        Teams.booking(schedule).setImportant(request.flag("important"));
        List<BookingRequest> wishes =
                request.hasValue("repeat") ? repetition(request).wishes(document, wish) : List.of(wish);
        if (!request.hasValue("repeat")
                && Stream.of("until", "count", "workingDays").anyMatch(request::hasValue)) {
            throw new Refusal(Messages.get("script.repeat"));
        }
        document.editExactly(Messages.get("change.book", Names.of(schedule), Members.names(wish.members())), () -> {
            if (request.hasValue("category")) {
                BookingEdits.categorise(schedule, category(document.plan(), request));
            }
            BookingEdits.book(document, schedule, wishes.get(0));
            if (request.hasValue("repeat")) {
                SeriesEdits.book(document, schedule, request.string("repeat"), wishes);
            }
        });
        return schedule;
    }

    /** A name that none has adds one. */
    static Category category(Plan plan, Request request) {
        return Teams.named(
                Teams.ensure(plan).getCategories(),
                request.string("category"),
                () -> Teams.category(request.string("category"), request.colour("colour")));
    }

    private static Repetition repetition(Request request) {
        if (request.hasValue("until") == request.hasValue("count")
                || request.string("repeat").isEmpty()) {
            throw new Refusal(Messages.get("script.repeat"));
        }
        Integer count = request.whole("count", 1, Repetition.MOST, Messages.get("kind.count", Repetition.MOST));
        return count == null
                ? Repetition.until(
                        request.string("repeat"), request.date("until").date(), request.flag("workingDays"))
                : Repetition.times(request.string("repeat"), count, request.flag("workingDays"));
    }

    private static Element addAbsence(PlanDocument document, Request request) {
        request.allow(List.of("members", "reason", "start", "end"));
        List<Reason> reasons = Teams.read(document.plan()).getReasons();
        List<Row> people = members(document, request);
        Reason reason = reasons.stream()
                .filter(each ->
                        Stream.of(each.getCode(), each.getName()).anyMatch(request.string("reason")::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> request.wrong(
                        "reason", reasons.stream().map(Reason::getCode).collect(Collectors.joining(", "))));
        LocalDate first = request.date("start").date();
        LocalDate last = request.hasValue("end") ? request.date("end").date() : first;
        if (last.isBefore(first) || last.isAfter(first.plusYears(3))) {
            throw request.wrong("end", Messages.get("kind.lastDay"));
        }
        new AttendanceEdits(new Agenda(document)).enter(PersonDay.block(people, first, last), reason);
        return people.get(0);
    }
}
