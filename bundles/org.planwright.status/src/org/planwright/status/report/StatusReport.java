package org.planwright.status.report;

import static org.planwright.status.report.StatusField.BASELINE;
import static org.planwright.status.report.StatusField.END;
import static org.planwright.status.report.StatusField.OWNER;
import static org.planwright.status.report.StatusField.PROGRESS;
import static org.planwright.status.report.StatusField.SHIFT;
import static org.planwright.status.report.StatusField.START;
import static org.planwright.status.report.StatusField.STATE;
import static org.planwright.status.report.StatusField.TASK;

import java.math.BigDecimal;
import java.text.Collator;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.query.PercentDone;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.OwnerColumn;
import org.planwright.model.values.Timing;
import org.planwright.sheets.SheetPrint;
import org.planwright.sheets.reports.Report;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.facts.TaskFacts;
import org.planwright.status.report.ProgressCurve.Work;
import org.planwright.status.text.Messages;

/** What a steering meeting asks of a project. Working it out takes time, and any thread may do it. */
public final class StatusReport {
    private static final int DAYS_AHEAD = 14;

    final PlanFacts facts;
    final Timing period;
    final List<KeyFigure> figures;
    final List<StatusList> lists;
    final ProgressCurve planned;
    final Optional<ProgressCurve> inBaseline;
    final OptionalInt progress;
    final DateText dates;

    /** One of the few numbers at the top. */
    record KeyFigure(String label, String value, String note, boolean warns) {}

    public StatusReport(PlanFacts facts, DateText dates) {
        this.facts = facts;
        this.dates = dates;
        progress = facts.progress();
        period = StatusLine.cover(Stream.concat(facts.tasks().stream().map(TaskFacts::timing), facts.inBaseline()))
                .orElse(Timing.days(facts.date().day(), facts.date().day()));
        List<Work> now = facts.tasks().stream()
                .map(task -> new Work(task.timing(), task.calendar()))
                .toList();
        Optional<List<Work>> kept = facts.baseline()
                .map(baseline -> Stream.concat(
                                facts.tasks().stream()
                                        .flatMap(task ->
                                                task
                                                        .baseline()
                                                        .map(timing -> new Work(timing, task.calendar()))
                                                        .stream()),
                                baseline.dropped().stream().map(task -> new Work(task.timing(), facts.calendar())))
                        .toList());
        planned = ProgressCurve.of(now, period);
        inBaseline = kept.map(work -> ProgressCurve.of(work, period));
        List<TaskFacts> milestones = facts.tasks().stream()
                .filter(task -> task.timing().isPoint())
                .sorted(Comparator.comparing(task -> task.timing().start()))
                .toList();
        figures = List.of(end(), progress(kept), late(), nextMilestone(milestones));
        lists = lists(milestones);
    }

    private List<StatusList> lists(List<TaskFacts> milestones) {
        return List.of(
                list(
                        Messages.get("list.phases"),
                        Messages.get("list.noPhases"),
                        phases(),
                        TASK,
                        START,
                        END,
                        SHIFT,
                        PROGRESS),
                list(
                        Messages.get("list.milestones"),
                        Messages.get("list.noMilestones"),
                        lines(milestones),
                        TASK,
                        END,
                        BASELINE,
                        SHIFT,
                        STATE),
                list(
                        facts.baseline().isPresent() ? Messages.get("list.lateOrBehind") : Messages.get("list.late"),
                        Messages.get("list.noneLate"),
                        lines(Stream.concat(facts.late().stream(), facts.behindBaseline().stream())
                                .toList()),
                        TASK,
                        OWNER,
                        END,
                        SHIFT,
                        STATE),
                list(
                        Messages.get("list.next"),
                        Messages.get("list.nothingNext"),
                        next(),
                        OWNER,
                        TASK,
                        START,
                        END,
                        PROGRESS));
    }

    public String title() {
        return SheetPrint.title(
                facts.title(),
                Messages.get("status.title", dates.day(facts.date().day())));
    }

    /** The key figures in sentences, for a screen reader. */
    public String summary() {
        return figures.stream()
                .map(each -> each.label() + ": " + each.value() + ". " + each.note())
                .collect(Collectors.joining(" "));
    }

    public boolean isEmpty() {
        return facts.tasks().isEmpty();
    }

    /** All lists as one table, whose first column says which a line is from. */
    public Report table() {
        List<StatusField> fields = List.of(TASK, OWNER, START, END, BASELINE, SHIFT, PROGRESS, STATE);
        return new Report(
                title(),
                period,
                Stream.concat(
                                Stream.of(Messages.get("field.list")),
                                fields.stream().map(StatusField::title))
                        .toList(),
                lists.stream()
                        .flatMap(list -> list.lines().stream()
                                .map(line -> Stream.concat(
                                                Stream.of(Report.Value.of(list.title())),
                                                fields.stream().map(field -> field.value(line)))
                                        .toList()))
                        .toList(),
                Set.of());
    }

    /** It is always one page. */
    public SheetPrint printable(String fileName) {
        return new SheetPrint(title(), fileName, period, List.of(), (room, measure) -> StatusSheet.onPaper(this, room));
    }

    String text(StatusField field, StatusLine line) {
        return field.text(line, dates, facts.date().day().getYear());
    }

    /** Where the status date lies in the period, from 0 to 1 if it lies in it. */
    double share() {
        return (double) ChronoUnit.DAYS.between(period.firstDay(), facts.date().firstOpenDay()) / period.dayCount();
    }

    private StatusList list(String title, String none, List<StatusLine> lines, StatusField... fields) {
        return new StatusList(
                title,
                none,
                Stream.of(fields)
                        .filter(field -> facts.baseline().isPresent() || field != SHIFT && field != BASELINE)
                        .toList(),
                lines,
                0);
    }

    private static List<StatusLine> lines(List<TaskFacts> tasks) {
        return tasks.stream().map(task -> StatusLine.of(task, task.owner())).toList();
    }

    private List<StatusLine> phases() {
        return facts.tasks().stream()
                .filter(task -> task.phase() >= 0)
                .collect(Collectors.groupingBy(TaskFacts::phase, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(phase -> StatusLine.of(facts.phases().get(phase.getKey()), phase.getValue(), facts.calendar()))
                .toList();
    }

    /** Open work that begins before the two weeks end, which includes what is overdue. It stands under each owner. */
    private List<StatusLine> next() {
        LocalDate end = facts.date().firstOpenDay().plusDays(DAYS_AHEAD);
        String nobody = Messages.get("owner.none");
        Map<String, List<StatusLine>> byOwner = new TreeMap<>(Collator.getInstance());
        List<StatusLine> unowned = new ArrayList<>();
        facts.tasks().stream()
                .filter(task -> !task.isFinished() && task.timing().firstDay().isBefore(end))
                .filter(task -> task.lateness().isPresent()
                        || !task.timing().lastDay().isBefore(facts.date().firstOpenDay()))
                .sorted(Comparator.comparing(task -> task.timing().start()))
                .forEach(task -> {
                    List<String> owners = OwnerColumn.names(task.owner());
                    owners.forEach(owner -> byOwner.computeIfAbsent(owner, key -> new ArrayList<>())
                            .add(StatusLine.of(task, owner)));
                    if (owners.isEmpty() && !task.timing().isPoint()) {
                        unowned.add(StatusLine.of(task, nobody));
                    }
                });
        return Stream.concat(byOwner.values().stream().flatMap(List::stream), unowned.stream())
                .toList();
    }

    private KeyFigure end() {
        String value = facts.last().map(last -> dates.day(last.lastDay())).orElse("–");
        Optional<Timing> kept = facts.lastInBaseline();
        if (kept.isEmpty() || facts.last().isEmpty()) {
            return new KeyFigure(Messages.get("figure.end"), value, Messages.get("figure.noBaseline"), false);
        }
        BigDecimal days = PlanFacts.endShift(kept.get(), facts.last().get(), facts.calendar());
        String then = dates.shortDay(kept.get().lastDay());
        String note = switch (days.signum()) {
            case 0 -> Messages.get("figure.asBaseline");
            case 1 -> Messages.get("figure.later", days);
            default -> Messages.get("figure.earlier", days.negate());
        };
        return new KeyFigure(Messages.get("figure.endAgainst", then), value, note, days.signum() > 0);
    }

    private KeyFigure progress(Optional<List<Work>> baseline) {
        double weight = facts.tasks().stream()
                .mapToDouble(task -> task.completion().weight())
                .sum();
        int due = PercentDone.rounded(baseline.map(
                        work -> ProgressCurve.due(work, Minutes.of(facts.date().firstOpenDay()))[0])
                .orElseGet(() -> facts.tasks().stream()
                                .mapToDouble(task -> task.completion().weight() * task.plannedPercent())
                                .sum()
                        / Math.max(1, weight)));
        return progress.isEmpty()
                ? new KeyFigure(Messages.get("field.progress"), "–", Messages.get("figure.untracked"), false)
                : new KeyFigure(
                        Messages.get("field.progress"),
                        Messages.get("value.percent", progress.getAsInt()),
                        baseline.isPresent()
                                ? Messages.get("figure.dueInBaseline", due)
                                : Messages.get("figure.due", due),
                        progress.getAsInt() < due);
    }

    private KeyFigure late() {
        int late = facts.late().size();
        int behind = facts.behindBaseline().size();
        return new KeyFigure(
                Messages.get("list.late"),
                Integer.toString(late),
                behind > 0
                        ? Messages.get("figure.behind", behind, late)
                        : Messages.get(
                                "figure.tasks",
                                facts.tasks().stream()
                                        .filter(TaskFacts::isFinished)
                                        .count(),
                                facts.tasks().size()),
                late + behind > 0);
    }

    private KeyFigure nextMilestone(List<TaskFacts> milestones) {
        Optional<TaskFacts> next = milestones.stream()
                .filter(task -> !task.isFinished()
                        && (task.lateness().isPresent()
                                || !task.timing()
                                        .firstDay()
                                        .isBefore(facts.date().firstOpenDay())))
                .findFirst();
        return new KeyFigure(
                Messages.get("figure.milestone"),
                next.map(task -> dates.day(task.timing().firstDay())).orElse("–"),
                next.map(TaskFacts::name).orElse(Messages.get("figure.noMilestone")),
                next.flatMap(TaskFacts::lateness).isPresent());
    }
}
