package org.planwright.core.edit;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.text.DateText;
import org.planwright.core.text.DurationText;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnFormat;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.Progress;
import org.planwright.core.totals.Summaries;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Types into the cells of rows. */
public final class CellEdits {
    private static final Set<String> YES = Set.of("true", "yes", "y", "x", "1", "✓", "✔", "○");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "-", "×");
    /** A schedule cannot be without these. */
    public static final Set<ColumnKind> NEVER_EMPTY =
            Set.of(ColumnKind.START, ColumnKind.END, ColumnKind.DAYS, ColumnKind.WORKING_DAYS);

    private static final int NAMED_CHOICES = 8;

    private CellEdits() {}

    /** Sets a stored cell as it is. An emptied cell stays, so that it merges like any other value. */
    public static void setText(PlanDocument document, Row row, Column column, String text) {
        Optional<Cell> cell = Cells.find(row, column);
        if (cell.isPresent() || !text.isEmpty()) {
            document.edit(
                    label(row, column),
                    () -> cell.ifPresentOrElse(
                            found -> found.setValue(text),
                            () -> row.getCells().add(NewElements.cell(row, column, text))));
        }
    }

    public static void toggle(PlanDocument document, Row row, Column column) {
        boolean ticked = Cells.find(row, column)
                .filter(cell -> Cells.TICKED.equals(cell.getValue()))
                .isPresent();
        setText(document, row, column, ticked ? "" : Cells.TICKED);
    }

    /** Takes what was typed in any cell. In an automatic column that edits the row's one schedule, or makes it. */
    public static void type(PlanDocument document, Row row, Column column, String text, DateText dates) {
        if (ColumnKinds.isTyped(column.getKind())) {
            setText(document, row, column, stored(column, text, dates));
            if (Cells.showsSum(row, column) && !text.isBlank()) {
                document.notice(Messages.get("edit.addedToSum", Names.of(row)));
            }
        } else if (ColumnKinds.isTotal(column.getKind())) {
            throw new Refusal(Messages.get("edit.totalCell", Names.of(column)));
        } else if (!Cells.isEditable(row, column)) {
            throw new Refusal(
                    row.getSchedules().isEmpty() && !Summaries.isShown(row)
                            ? Messages.get("edit.noSchedule", Names.of(column))
                            : Summaries.isShown(row)
                                    ? Messages.get("edit.phaseCell", Names.of(column), Names.of(row))
                                    : Messages.get("edit.derivedCell", Names.of(column)));
        } else if (Summaries.isShown(row)) {
            document.edit(label(row, column), () -> Predecessors.set(document, row, text));
        } else if (!row.getSchedules().isEmpty()) {
            document.edit(
                    label(row, column),
                    () -> typeInto(document, row.getSchedules().get(0), column.getKind(), text, dates));
            explainStart(document, row.getSchedules().get(0), column, text, dates);
        } else if (!text.isBlank()) {
            document.edit(label(row, column), () -> typeIntoNewBar(document, row, column.getKind(), text, dates));
        }
    }

    private static void typeIntoNewBar(PlanDocument document, Row row, ColumnKind kind, String text, DateText dates) {
        Schedule bar = TaskEdits.newBar(document, row);
        if (kind == ColumnKind.START || kind == ColumnKind.END) {
            LocalDate day = dates.parse(text, bar.getTiming().firstDay()).date();
            bar.setTiming(Timing.days(day, day));
            // The predecessors of its phase would otherwise pull it away from the typed day.
            boolean pulled = document.plan().isAutomatic()
                    && Dependencies.allAbove(bar)
                            .anyMatch(phase -> !new Dependencies(document.index()::links)
                                    .into(phase)
                                    .isEmpty());
            bar.setNotBefore(pulled ? day.atStartOfDay() : null);
        }
        typeInto(document, bar, kind, text, dates);
    }

    /** An automatic plan may put a task elsewhere than was typed, which would look like a lost edit. */
    private static void explainStart(PlanDocument document, Schedule task, Column column, String text, DateText dates) {
        LocalDate first = task.getTiming().firstDay();
        if (column.getKind() == ColumnKind.START
                && document.plan().isAutomatic()
                && first.isAfter(document.calendars()
                        .at(task)
                        .workingDayFrom(dates.parse(text, first).date()))) {
            document.notice(Messages.get("edit.heldByLinks", Names.of(task), dates.day(first)));
        }
    }

    /** Empties a block of cells. In a larger one than a single cell, those that cannot be empty are passed over. */
    public static void clear(PlanDocument document, List<Row> rows, List<Column> columns, DateText dates) {
        boolean single = rows.size() == 1 && columns.size() == 1;
        document.edit(Messages.get("change.set", Names.of(columns), Names.of(rows)), () -> {
            for (Row row : rows) {
                columns.stream()
                        .filter(column ->
                                single || Cells.isEditable(row, column) && !NEVER_EMPTY.contains(column.getKind()))
                        .forEach(column -> type(document, row, column, "", dates));
            }
        });
    }

    /** What a typed column stores for a text, or a {@link Refusal} that says what it takes. */
    public static String stored(Column column, String text, DateText dates) {
        if (column.getKind() == ColumnKind.TEXT) {
            return text;
        }
        return text.isBlank()
                ? ""
                : switch (column.getKind()) {
                    case NUMBER ->
                        new ColumnFormat(column, dates.numbers()).parse(text).toPlainString();
                    case DATE -> dates.parse(text).date().toString();
                    case CHOICE -> choice(column, text.strip());
                    default -> tick(text);
                };
    }

    /** The start of a choice is enough, if no other starts so. A column without choices takes anything. */
    private static String choice(Column column, String text) {
        List<String> choices = ColumnKinds.choices(column);
        if (choices.isEmpty() || choices.contains(text)) {
            return text;
        }
        List<String> fitting = choices.stream()
                .filter(each -> each.regionMatches(true, 0, text, 0, text.length()))
                .toList();
        return fitting.stream()
                .filter(each -> fitting.size() == 1 || each.length() == text.length())
                .findFirst()
                .orElseThrow(() -> new Refusal(Messages.get(
                        "typed.choice",
                        Names.quoted(text),
                        choices.stream().limit(NAMED_CHOICES).map(Names::quoted).collect(Collectors.joining(", "))
                                + (choices.size() > NAMED_CHOICES ? ", …" : ""))));
    }

    /** Reads a yes or a no in any of their usual forms. Nothing is a no. */
    public static boolean isYes(String text) {
        return !text.isBlank() && !tick(text).isEmpty();
    }

    private static String tick(String text) {
        String word = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new Refusal(Messages.get("typed.tick", Names.quoted(text)));
        }
        return YES.contains(word) ? Cells.TICKED : "";
    }

    private static void typeInto(
            PlanDocument document, Schedule schedule, ColumnKind kind, String text, DateText dates) {
        Timing timing = schedule.getTiming();
        switch (kind) {
            case PREDECESSORS -> Predecessors.set(document, schedule, text);
            case START ->
                schedule.setTiming(TaskEdits.starting(document, schedule, dates.parse(text, timing.firstDay())));
            case END -> schedule.setTiming(TypedValues.withEnd(timing, dates.parse(text, timing.lastDay())));
            case DAYS -> schedule.setTiming(TypedValues.withDays(timing, text));
            case WORKING_DAYS ->
                TaskEdits.setDuration(document, schedule, new DurationText(dates.numbers()).parse(text));
            case DEADLINE ->
                schedule.setDeadline(text.isBlank() ? null : dates.parse(text).asEnd());
            case PROGRESS -> Progress.set(schedule, TypedValues.progress(text));
            case SCHEDULE_TEXT -> schedule.setText(text);
            case NOTES -> schedule.setNotes(text);
            case ACTUAL_START ->
                schedule.setActualStart(
                        text.isBlank() ? null : dates.parse(text).asStart());
            case ACTUAL_END ->
                schedule.setActualEnd(text.isBlank() ? null : dates.parse(text).asEnd());
            case PLANNED_QUANTITY -> Progress.setPlanned(schedule, TypedValues.plannedQuantity(text));
            default -> Progress.setDone(schedule, TypedValues.doneQuantity(text));
        }
    }

    private static String label(Row row, Column column) {
        return Messages.get("change.set", Names.of(column), Names.of(row));
    }
}
