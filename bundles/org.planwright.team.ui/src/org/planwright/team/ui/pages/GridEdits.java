package org.planwright.team.ui.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.model.Row;
import org.planwright.team.attendance.AttendanceEdits;
import org.planwright.team.attendance.Mark;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.model.Reason;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.editor.PageEdits;
import org.planwright.ui.fields.SystemClipboard;

/**
 * The Edit menu on the attendance grid. Cells go on the clipboard as a table of codes, each with its comment after a
 * colon.
 */
record GridEdits(AttendancePage page, GridInput input) implements PageEdits {
    @Override
    public Optional<Runnable> action(Edit edit) {
        List<PersonDay> cells = input.cells();
        AttendanceEdits edits = new AttendanceEdits(page.team().agenda());
        Runnable action = switch (edit) {
            case COPY -> () -> copy(cells);
            case CUT ->
                () -> {
                    copy(cells);
                    edits.clear(cells);
                };
            case PASTE -> this::paste;
            case DELETE -> () -> edits.clear(cells);
            case RENAME ->
                () -> page.canvas()
                        .type(
                                input.box(),
                                Mark.at(edits.agenda(), cells.get(0)).comment(),
                                Messages.get("grid.typeComment"),
                                text -> edits.comment(cells, text));
        };
        return Optional.of(action)
                .filter(any ->
                        !cells.isEmpty() && (edit == Edit.COPY || page.team().isEditable()));
    }

    private void copy(List<PersonDay> cells) {
        new SystemClipboard(page.canvas().getDisplay())
                .put(cells.stream()
                        .collect(Collectors.groupingBy(
                                PersonDay::person,
                                LinkedHashMap::new,
                                Collectors.mapping(this::text, Collectors.joining("\t"))))
                        .values()
                        .stream()
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    private String text(PersonDay cell) {
        Mark mark = Mark.at(page.team().agenda(), cell);
        return TabText.field(TabText.guarded(mark.code() + (mark.comment().isEmpty() ? "" : ": " + mark.comment())));
    }

    private Mark mark(String text) {
        List<Reason> reasons = page.reasons();
        String[] parts = text.split(": ", 2);
        String code = parts[0].strip();
        return new Mark(
                code.isEmpty()
                        ? Optional.empty()
                        : Optional.of(reasons.stream()
                                .filter(each -> each.getCode().equalsIgnoreCase(code)
                                        || each.getName().equalsIgnoreCase(code))
                                .findFirst()
                                .orElseThrow(() -> new Refusal(Messages.get(
                                        "grid.unknownCode",
                                        Names.quoted(code),
                                        reasons.stream().map(Reason::getCode).collect(Collectors.joining(", ")))))),
                parts.length == 2 ? parts[1] : "");
    }

    /** One cell fills the selection. A table starts at its corner, and may run into the next months. */
    private void paste() {
        List<TabText.Line> lines =
                TabText.read(new SystemClipboard(page.canvas().getDisplay()).text());
        List<PersonDay> cells = input.cells();
        List<Row> people = input.peopleFromFirst();
        Map<PersonDay, Mark> marks = new LinkedHashMap<>();
        if (lines.size() > people.size() || cells.isEmpty()) {
            throw new Refusal(Messages.get("grid.tooManyLines", lines.size(), people.size()));
        } else if (lines.size() == 1 && lines.get(0).entries().size() == 1) {
            cells.forEach(
                    cell -> marks.put(cell, mark(lines.get(0).entries().get(0).text())));
        } else {
            IntStream.range(0, lines.size())
                    .forEach(line -> IntStream.range(
                                    0, lines.get(line).entries().size())
                            .forEach(day -> marks.put(
                                    new PersonDay(
                                            people.get(line), cells.get(0).day().plusDays(day)),
                                    mark(lines.get(line).entries().get(day).text()))));
        }
        new AttendanceEdits(page.team().agenda()).paste(marks);
    }
}
