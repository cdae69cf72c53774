package org.planwright.exchange.icalendar;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Invariants;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.query.Rows;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.PlanReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.assembly.Outline;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.recurrence.Recurrence;

/** Reads each event as a row with a schedule for each occurrence. The same event always gives the same ids. */
public final class EventReader implements PlanReader {
    private static final int LARGEST_MB = 100;
    private static final int ENDLESS_YEARS = 2;
    private static final Pattern OUR_ID = Pattern.compile("([\\w.-]{1,64})" + EventWriter.DOMAIN);
    private static final Pattern DAYS_AND_TIME = Pattern.compile("\\+?P((?:\\d+[WD])*)(T.+)?");

    private final Assembly assembly = new Assembly();
    private final Map<String, Row> rows = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private ZoneId zone = ZoneId.systemDefault();
    private boolean converted;
    private final List<EventDetails> details;

    public EventReader() {
        this(EventDetails.installed());
    }

    public EventReader(List<EventDetails> details) {
        this.details = details;
    }

    @Override
    public Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws IOException {
        if (Files.size(file) > LARGEST_MB << 20) {
            throw new Refusal(Messages.get("file.tooLarge", LARGEST_MB));
        }
        TextFile text = TextFile.of(file, options.encoding(), start -> StandardCharsets.UTF_8);
        assembly.decodedFrom(text);
        Events events = Events.in(text.whole(monitor));
        Optional.of(events.calendar().text("X-WR-TIMEZONE"))
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .ifPresent(name -> zone = ZoneId.of(name));
        String title = events.calendar().text("X-WR-CALNAME");
        assembly.plan().setTitle(title.isEmpty() ? Formats.titleOf(file) : title);
        SubMonitor progress = SubMonitor.convert(monitor, events.all().size());
        for (Event event : events.all()) {
            progress.split(1);
            event.explaining(() -> add(event, events.recurrence(event)));
        }
        if (converted) {
            assembly.warn(Messages.get("event.converted", zone.getId()));
        }
        details.forEach(each -> each.finish(assembly.plan()));
        Imported imported = assembly.finish();
        return new Imported(
                imported.plan(),
                ImportReport.ofRows(imported.plan(), imported.report().losses()));
    }

    private void add(Event event, Recurrence series) {
        Optional<String> start = event.first("DTSTART").or(() -> event.first("DUE"));
        if (event.isCancelled() || start.isEmpty()) {
            assembly.lose(event.isCancelled() ? ImportLoss.CANCELLED : ImportLoss.UNDATED, 1);
            return;
        }
        Row row = row(event);
        LocalDate first = Event.day(start.get());
        LocalDate horizon = series.isEndless()
                ? first.plusYears(ENDLESS_YEARS)
                : Limits.LATEST.toLocalDate().minusDays(1);
        assembly.lose(ImportLoss.ENDLESS_SERIES, series.isEndless() ? 1 : 0);
        for (LocalDate day : series.days(first, horizon, Limits.ELEMENTS)) {
            Schedule schedule = NewElements.schedule(
                    event.first(EventWriter.UNNAMED).isPresent() ? "" : event.text("SUMMARY"),
                    timing(event, start.get(), ChronoUnit.DAYS.between(first, day)));
            String occurrence = event.first("RECURRENCE-ID")
                    .map(Event::day)
                    .map(String::valueOf)
                    .orElse(day.equals(first) && series.pattern().isEmpty() ? "" : day.toString());
            id(event.text("UID"), occurrence).filter(id -> !ids.contains(id)).ifPresent(schedule::setId);
            ids.add(schedule.getId());
            Limits.checkElements(ids.size() + rows.size());
            schedule.setNotes(Stream.of("DESCRIPTION", "LOCATION", "URL")
                    .map(event::text)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("\n")));
            event.first(EventWriter.PROGRESS)
                    .or(() -> event.first("PERCENT-COMPLETE"))
                    .ifPresent(percent -> schedule.setProgress(TypedValues.progress(percent)));
            Invariants.checkItem(schedule);
            row.getSchedules().add(schedule);
            details.forEach(each -> each.read(event, day, schedule));
        }
        row.setSummary(!Rows.isParent(row));
    }

    private static Optional<String> id(String uid, String occurrence) {
        Matcher ours = OUR_ID.matcher(uid);
        return uid.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        ours.matches() && occurrence.isEmpty()
                                ? ours.group(1)
                                : UUID.nameUUIDFromBytes((uid + "\n" + occurrence).getBytes(StandardCharsets.UTF_8))
                                        .toString());
    }

    /** The occurrences of a series share one. */
    private Row row(Event event) {
        List<String> path = event.texts(EventWriter.ROW);
        if (path.size() > Limits.ROW_LEVELS) {
            throw Limits.tooDeep();
        } else if (path.isEmpty()) {
            return rows.computeIfAbsent(
                    event.first("UID").orElse("\n" + event.number()),
                    key -> Outline.append(assembly.plan(), event.text("SUMMARY")));
        }
        Element parent = assembly.plan();
        for (String entry : path) {
            Element above = parent;
            parent = rows.computeIfAbsent(entry, key -> Outline.append(above, entry.substring(entry.indexOf(':') + 1)));
            if (above instanceof Row row) {
                row.setSummary(row.getSchedules().isEmpty());
            }
        }
        return (Row) parent;
    }

    /**
     * A day without an end lasts that day, and a time without one is a point. The day that a to-do is due belongs to
     * it.
     */
    private Timing timing(Event event, String start, long daysLater) {
        boolean timed = start.contains("T");
        LocalDateTime from = time(start, daysLater);
        Optional<LocalDateTime> end = event.first("DTEND")
                .map(value -> time(value, daysLater))
                .or(() -> event.first("DUE").map(value -> time(value, daysLater + (value.contains("T") ? 0 : 1))))
                .or(() -> event.first("DURATION").map(length -> after(from, length)))
                .filter(to -> !to.equals(from));
        if (event.first(EventWriter.POINT).isPresent() || event.first("DTSTART").isEmpty()) {
            return timed ? new Timing(from, null, true) : Timing.point(from.toLocalDate());
        }
        return new Timing(from, end.orElse(timed ? null : from.plusDays(1)), timed);
    }

    /** As on the clock of its own zone. One in UTC has none, and gets that of the calendar or of this computer. */
    private LocalDateTime time(String value, long daysLater) {
        if (!value.contains("T")) {
            return Event.day(value).plusDays(daysLater).atStartOfDay();
        }
        LocalDateTime time = LocalDateTime.parse(value.replace("Z", ""), EventWriter.TIME)
                .plusDays(daysLater)
                .truncatedTo(ChronoUnit.MINUTES);
        converted |= value.endsWith("Z");
        return value.endsWith("Z") ? LocalDateTime.ofInstant(time.toInstant(ZoneOffset.UTC), zone) : time;
    }

    private static LocalDateTime after(LocalDateTime start, String length) {
        Matcher parts = DAYS_AND_TIME.matcher(length);
        if (!parts.matches()) {
            throw new DateTimeException(length);
        }
        return start.plus(parts.group(1).isEmpty() ? Period.ZERO : Period.parse("P" + parts.group(1)))
                .plus(parts.group(2) == null ? Duration.ZERO : Duration.parse("P" + parts.group(2)));
    }
}
