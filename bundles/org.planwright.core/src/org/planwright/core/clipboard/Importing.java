package org.planwright.core.clipboard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.CalendarRules;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Aspect;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Transplant;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Baseline;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;

/** Adds a whole plan that was read from a file to another. */
public final class Importing {
    private final PlanDocument document;
    private final Plan target;
    private final Plan source;

    private Importing(PlanDocument document, Plan source) {
        this.document = document;
        this.source = source;
        target = document.plan();
    }

    /**
     * One step, which moves nothing. A top row whose id the document has gives its schedules to that row, and a
     * schedule whose id it has brings that one up to date. Columns, calendars and baselines are joined by name.
     *
     * @param source belongs to nobody, and is used up
     * @param after null to add the rows last
     * @return the new top rows
     */
    public static List<Row> add(PlanDocument document, Plan source, @Nullable Row after, DateText dates) {
        Importing importing = new Importing(document, source);
        List<Row> added = new ArrayList<>();
        document.editExactly(Messages.get("change.import", Names.quoted(source.getTitle())), () -> {
            importing.joinColumns(dates);
            importing.joinCalendars();
            importing.joinBaselines();
            Transplant.joinExtensions(source, importing.target);
            importing.update();
            Aspect.INSTALLED.forEach(aspect -> aspect.absorb(document, source));
            added.addAll(source.getRows());
            source.getRows().clear();
            added.forEach(row -> Trees.allItems(row).stream()
                    .filter(item -> item instanceof Schedule schedule
                            && schedule.getCreatedBy().isEmpty())
                    .forEach(item -> ItemEdits.signed(document, item)));
            Pasting.insert(importing.target, after, added);
            Pasting.addLinks(importing.target, source);
        });
        return added;
    }

    /** For a source that is a plan file, which may be a copy of the document's. */
    public static Plan withNewIds(Plan source) {
        Plan copy = EcoreUtil.copy(source);
        Stream.of(copy.getColumns(), copy.getBaselines(), copy.getRows())
                .flatMap(List::stream)
                .forEach(Transplant::renew);
        return copy;
    }

    /** A value that its column would not take is kept as it is, as after a change of the column's type. */
    private void joinColumns(DateText dates) {
        Map<Column, Column> partners = Transplant.byTitle(
                source.getColumns(),
                target.getColumns(),
                (from, to) -> ColumnType.of(from).equals(ColumnType.of(to))
                        || ColumnKinds.isTyped(from.getKind()) && ColumnKinds.isTyped(to.getKind()));
        for (Cell cell : Transplant.cells(source)) {
            Column partner = partners.get(cell.getColumn());
            if (partner != null) {
                if (partner.getKind() != ColumnKind.TEXT) {
                    Pasting.convert(cell, partner, dates);
                }
                cell.setColumn(partner);
                cell.setId(Ids.ofCell((Row) cell.eContainer(), partner));
            }
        }
        target.getColumns()
                .addAll(source.getColumns().stream()
                        .filter(column -> !partners.containsKey(column))
                        .toList());
    }

    /**
     * A source with working days of its own keeps them, as a calendar for its rows. One without rows is a list of
     * holidays.
     */
    private void joinCalendars() {
        if (source.getRows().isEmpty()) {
            CalendarEdits.addRules(document, target, Transplant.take(source.getHolidays()));
        }
        boolean own = source.getWeek() != null
                || !source.getRegion().isEmpty()
                || !source.getHolidays().isEmpty();
        if (own && !CalendarRules.of(source).equals(CalendarRules.of(target))) {
            WorkCalendar calendar = NewElements.calendar(source.getTitle());
            calendar.setPlanHolidays(false);
            calendar.setWeek(source.getWeek());
            calendar.setRegion(source.getRegion());
            calendar.getHolidays().addAll(EcoreUtil.copyAll(source.getFileHolidays()));
            calendar.getHolidays().addAll(EcoreUtil.copyAll(source.getHolidays()));
            source.getRows().stream()
                    .filter(row -> row.getCalendar() == null)
                    .forEach(row -> row.setCalendar(calendar));
        }
        target.getCalendars().addAll(Transplant.calendarsByName(source, target));
    }

    private void joinBaselines() {
        Map<Baseline, Baseline> partners = new HashMap<>();
        List<Baseline> free = new ArrayList<>(target.getBaselines());
        for (Baseline baseline : List.copyOf(source.getBaselines())) {
            Optional<Baseline> partner = free.stream()
                    .filter(each -> each.getName().equals(baseline.getName()))
                    .findFirst();
            partner.ifPresentOrElse(free::remove, () -> target.getBaselines().add(baseline));
            partners.put(baseline, partner.orElse(baseline));
        }
        for (Schedule schedule : partners.isEmpty() ? List.<Schedule>of() : Trees.allSchedules(source)) {
            schedule.getBaselineDates().forEach(dates -> {
                dates.setBaseline(partners.get(dates.getBaseline()));
                dates.setId(Ids.ofBaselineDates(schedule, dates.getBaseline()));
            });
        }
    }

    /** Takes out of the source what the document has already, and the rows that held nothing else. */
    private void update() {
        Set<Row> emptied = new HashSet<>();
        for (Schedule schedule : Trees.allSchedules(source)) {
            Optional<Element> known = document.index().find(schedule.getId());
            if (known.isPresent() && known.get() instanceof Schedule old) {
                old.setTiming(schedule.getTiming());
                old.setText(schedule.getText());
                old.setNotes(schedule.getNotes());
                emptied.addAll(Trees.path((Row) schedule.eContainer()));
                ((Row) schedule.eContainer()).getSchedules().remove(schedule);
            } else if (known.isPresent()) {
                schedule.setId(Ids.random());
            }
        }
        List<Row> gone = new ArrayList<>(
                emptied.stream().filter(row -> Trees.allItems(row).isEmpty()).toList());
        for (Row standIn : source.getRows()) {
            document.index().find(standIn.getId(), Row.class).ifPresent(row -> {
                List.copyOf(standIn.getSchedules())
                        .forEach(schedule -> ItemEdits.putInto(row, ItemEdits.signed(document, schedule)));
                gone.add(standIn);
            });
        }
        Trees.detach(gone);
    }
}
