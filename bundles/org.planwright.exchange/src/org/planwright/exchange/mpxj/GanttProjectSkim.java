package org.planwright.exchange.mpxj;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarDays;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.planwright.core.document.Limits;
import org.planwright.exchange.decoding.TextFile;
import org.planwright.model.values.Colour;
import org.xml.sax.Attributes;

/**
 * Collects what MPXJ drops or misreads of a GanttProject file: the dependencies of nested tasks, notes, colours,
 * baselines, yearly holidays, and whether an earliest start applies.
 */
final class GanttProjectSkim extends XmlSkim {
    private static final List<RelationType> TYPES = List.of(
            RelationType.START_START, RelationType.FINISH_START, RelationType.FINISH_FINISH, RelationType.START_FINISH);
    private static final int MOST_BASELINES = 10;
    private static final String USUAL_WEEK =
            "<day-types><default-week sun='1' mon='0' tue='0' wed='0' thu='0' fri='0' sat='1'/></day-types>";

    private final Map<Integer, Colour> colours = new HashMap<>();
    private final List<String> baselines = new ArrayList<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private final List<Consumer<ProjectFile>> repairs = new ArrayList<>();
    private final List<Holiday> holidays = new ArrayList<>();
    private final IntSummaryStatistics years = new IntSummaryStatistics();
    private boolean weekendsWorked;

    /** Year 0 is every year. */
    private record Holiday(int year, MonthDay day, boolean worked) {}

    /** MPXJ counts from 1, and GanttProject from 0. */
    private static int id(Attributes attributes) {
        return integer("id", text(attributes, "id")) + 1;
    }

    private static int number(Attributes attributes, String name) {
        return integer(name, text(attributes, name));
    }

    @Override
    void opened(String name, Attributes attributes) {
        switch (name) {
            case "task" -> task(attributes);
            case "depend" -> depend(attributes);
            case "date" -> holiday(attributes);
            case "only-show-weekends" ->
                weekendsWorked = text(attributes, "value").equals("true");
            case "previous-tasks" -> baselines.add(text(attributes, "name"));
            case "previous-task" -> baseline(attributes);
            default -> {
                // MPXJ reads the rest as it is.
            }
        }
    }

    private void at(int id, Consumer<Task> repair) {
        repairs.add(
                project -> Optional.ofNullable(project.getTaskByUniqueID(id)).ifPresent(repair));
    }

    private void task(Attributes attributes) {
        int id = id(attributes);
        open.push(id);
        census.task(open.size());
        LocalDate start = day("start", text(attributes, "start"));
        int days = number(attributes, "duration");
        number(attributes, "complete");
        Limits.checkYear(start);
        Limits.checkYear(start.plusDays(days));
        years.accept(start.getYear());
        years.accept(start.plusDays(2L * days).getYear() + 1);
        if (text(attributes, "color").matches("#\\p{XDigit}{6}")) {
            colours.put(id, Colour.parse(text(attributes, "color")));
        }
        boolean milestone = text(attributes, "meeting").equals("true");
        boolean constrained = text(attributes, "thirdDate-constraint").equals("1");
        at(id, task -> {
            task.setDuration(Duration.getInstance(milestone ? 0 : days, TimeUnit.DAYS));
            task.setFinish(finish(task, start, task.getDuration()));
            task.setConstraintType(constrained ? task.getConstraintType() : null);
        });
    }

    private static LocalDateTime finish(Task task, LocalDate start, Duration duration) {
        return duration.getDuration() == 0
                ? start.atStartOfDay()
                : task.getEffectiveCalendar().getDate(start.atStartOfDay(), duration);
    }

    private void depend(Attributes attributes) {
        census.links(1);
        int successor = id(attributes);
        int type = text(attributes, "type").isEmpty() ? 2 : number(attributes, "type");
        if (type < 1 || type > TYPES.size() || open.isEmpty()) {
            throw badNumber("type", text(attributes, "type"));
        }
        Duration lag = Duration.getInstance(number(attributes, "difference"), TimeUnit.DAYS);
        if (open.size() > 1) {
            at(
                    open.peek(),
                    task -> Optional.ofNullable(task.getParentFile().getTaskByUniqueID(successor))
                            .ifPresent(next -> next.addPredecessor(new Relation.Builder()
                                    .predecessorTask(task)
                                    .type(TYPES.get(type - 1))
                                    .lag(lag))));
        }
    }

    private void holiday(Attributes attributes) {
        int year = number(attributes, "year");
        LocalDate day = day(
                "date", (year == 0 ? 2000 : year) + "-" + text(attributes, "month") + "-" + text(attributes, "date"));
        if (!text(attributes, "type").equals("NEUTRAL")) {
            holidays.add(new Holiday(
                    year, MonthDay.from(day), text(attributes, "type").equals("WORKING_DAY")));
        }
    }

    private void baseline(Attributes attributes) {
        int number = baselines.size();
        LocalDate start = day("start", text(attributes, "start"));
        Duration length = Duration.getInstance(
                text(attributes, "meeting").equals("true") ? 0 : number(attributes, "duration"), TimeUnit.DAYS);
        if (number >= 1 && number <= MOST_BASELINES) {
            at(id(attributes), task -> {
                task.setBaselineStart(number, start.atStartOfDay());
                task.setBaselineFinish(number, finish(task, start, length));
            });
        }
    }

    @Override
    void closed(String name, String text) {
        if (name.equals("task")) {
            open.pop();
        } else if (name.equals("notes") && isIn("task")) {
            at(open.peek(), task -> task.setNotes(text));
        } else if (name.equals("description") && isIn("project")) {
            repairs.add(project -> project.getProjectProperties().setComments(text));
        }
    }

    /** The calendar comes first, because the ends of tasks are counted in it. */
    @Override
    void repair(ProjectFile project) {
        ProjectCalendar calendar = project.getDefaultCalendar();
        calendar.clearCalendarExceptions();
        Map<LocalDate, Boolean> days = new TreeMap<>();
        holidays.stream()
                .sorted(Comparator.comparing(holiday -> holiday.year() != 0))
                .forEach(holiday -> (holiday.year() != 0
                                ? IntStream.of(holiday.year())
                                : IntStream.rangeClosed(years.getMin(), years.getMax()))
                        .filter(holiday.day()::isValidYear)
                        .forEach(year -> days.put(holiday.day().atYear(year), holiday.worked())));
        List<LocalTimeRange> hours =
                List.of(ProjectCalendarDays.DEFAULT_WORKING_MORNING, ProjectCalendarDays.DEFAULT_WORKING_AFTERNOON);
        days.forEach((day, worked) -> calendar.addCalendarException(day).addAll(worked ? hours : List.of()));
        for (DayOfWeek day : DayOfWeek.values()) {
            if (weekendsWorked && !calendar.isWorkingDay(day)) {
                calendar.setWorkingDay(day, true);
                calendar.addCalendarHours(day).addAll(hours);
            }
        }
        repairs.forEach(repair -> repair.accept(project));
    }

    /** MPXJ fails without parts that older files lack. Empty ones go in first, where the file's own overrule them. */
    @Override
    InputStream forLibrary(TextFile text, IProgressMonitor monitor) throws IOException {
        try (InputStream in = super.forLibrary(text, monitor)) {
            String xml = withFirst(new String(in.readAllBytes(), StandardCharsets.UTF_8), "tasks", "<taskproperties/>");
            xml = withFirst(
                    withFirst(xml, "calendars", USUAL_WEEK),
                    "project",
                    "<calendars>" + USUAL_WEEK + "</calendars><resources/>");
            return new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String withFirst(String xml, String element, String child) {
        return Pattern.compile("(<" + element + "(?:\\s(?:[^>/\"']++|\"[^\"]*+\"|'[^']*+')*+)?)(/?)>")
                .matcher(xml)
                .replaceFirst(tag -> "$1>" + child + (tag.group(2).isEmpty() ? "" : "</" + element + ">"));
    }

    Project.Extras extras() {
        return new Project.Extras(colours, baselines);
    }

    int baselinesLeftOut() {
        return baselines.size() - MOST_BASELINES;
    }
}
