package org.planwright.team.ui.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Teams;
import org.planwright.team.boards.BoardKind;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.model.Booking;
import org.planwright.team.ui.BookingActions;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.canvas.InPlaceEditor;
import org.planwright.ui.editor.PageEdits;

/** The Edit menu on a board. Copied bookings stay with the editor, as they name its members. */
final class BoardEdits implements PageEdits {
    private final BookingsPage page;
    private final BoardInput input;
    private final TeamSite team;
    private final Map<Schedule, BookingRequest> copied = new LinkedHashMap<>();

    BoardEdits(BookingsPage page, BoardInput input) {
        this.page = page;
        this.input = input;
        team = page.team();
    }

    @Override
    public Optional<Runnable> action(Edit edit) {
        List<Entry> entries = team.selected();
        List<Schedule> schedules = entries.stream().map(Entry::schedule).toList();
        List<Row> rows = team.selectedRows();
        boolean applies = switch (edit) {
            case CUT, COPY -> !entries.isEmpty();
            case PASTE -> !copied.isEmpty();
            case DELETE -> !entries.isEmpty() || !rows.isEmpty();
            case RENAME -> entries.size() + rows.size() == 1;
        };
        Runnable action = switch (edit) {
            case COPY -> () -> copy(entries);
            case CUT ->
                () -> {
                    copy(entries);
                    BookingEdits.delete(team.document(), schedules);
                };
            case PASTE -> this::paste;
            case DELETE ->
                entries.isEmpty()
                        ? () -> new BookingActions(team).deleteMembers(rows)
                        : () -> new BookingActions(team).delete(schedules);
            case RENAME -> () -> rename(Optional.empty());
        };
        return Optional.of(action).filter(any -> applies && (edit == Edit.COPY || team.isEditable()));
    }

    private void copy(List<Entry> entries) {
        copied.clear();
        entries.stream()
                .sorted((one, other) -> Long.compare(one.from(), other.from()))
                .forEach(entry -> copied.put(BookingEdits.copy(entry.schedule()), BookingRequest.of(entry)));
        team.site().editor().refreshCommands();
    }

    /** The earliest goes to the clicked place. In a list it keeps its time of day. */
    private void paste() {
        BookingRequest place = input.clicked().orElseThrow(() -> new Refusal(Messages.get("board.pasteWhere")));
        BookingRequest first = copied.values().iterator().next();
        boolean byDays = !first.timing().timed()
                || page.view().kind() == BoardKind.WEEK
                || page.view().kind() == BoardKind.CALENDAR;
        long shift = (byDays ? first.on(place.timing().firstDay()).from() : place.from()) - first.from();
        Map<Schedule, BookingRequest> copies = new LinkedHashMap<>();
        copied.forEach((model, wish) -> {
            Booking booking = Teams.booking(model);
            booking.setCategory(
                    booking.getCategory() != null && team.document().index().contains(booking.getCategory())
                            ? booking.getCategory()
                            : null);
            BookingRequest moved = wish.at(wish.timing().plusMinutes(shift));
            copies.put(
                    model,
                    first.members().contains(place.members().get(0))
                            ? moved
                            : moved.replacing(
                                    first.members().get(0), place.members().get(0)));
        });
        new BookingActions(team).copy(copies);
    }

    /** @param typed the first letter, where the user types over the text */
    void rename(Optional<String> typed) {
        team.selected().stream()
                .findFirst()
                .map(this::rename)
                .orElseGet(() -> rename(team.selectedRows().get(0)))
                .ifPresent(field -> typed.ifPresent(field::overwrite));
    }

    private Optional<InPlaceEditor> rename(Entry entry) {
        String old = team.texts().of(entry.schedule()).text();
        return page.block(entry)
                .map(block -> page.canvas().type(block.box(), old, "", text -> {
                    if (!text.equals(old)) {
                        new BookingActions(team).rename(entry.schedule(), text);
                    }
                }));
    }

    private Optional<InPlaceEditor> rename(Row row) {
        return page.canvas().sheet().lines().stream()
                .filter(line -> line.row().equals(Optional.of(row)))
                .findFirst()
                .map(line -> page.canvas()
                        .type(
                                line.box().across(0, 0),
                                row.getText(),
                                "",
                                text -> ElementEdits.rename(team.document(), row, text)));
    }
}
