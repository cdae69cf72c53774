package org.planwright.team.ui.pages;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.view.Selection;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.sheets.ui.SheetCanvas;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.boards.Block;
import org.planwright.team.boards.Board;
import org.planwright.team.boards.Drag;
import org.planwright.team.boards.Track;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Preset;
import org.planwright.team.model.Booking;
import org.planwright.team.personal.BookingText;
import org.planwright.team.ui.BookingActions;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.dialogs.BookingDialog;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.editor.PageEdits;
import org.planwright.ui.editor.Views;

/** The mouse and the keys on a board. */
final class BoardInput {
    private static final double SLACK = 4;
    private static final int HOUR = 60;

    private final BookingsPage page;
    private final SheetCanvas<Board> canvas;
    private final TeamSite team;
    private final BoardEdits edits;
    private Optional<Drag> drag = Optional.empty();
    private Optional<BookingRequest> preview = Optional.empty();
    private Optional<BookingRequest> clicked = Optional.empty();
    private Optional<Track> lastTrack = Optional.empty();

    /** A double-click counts at its release, as the second press may start a drag. */
    private boolean secondPress;

    BoardInput(BookingsPage page) {
        this.page = page;
        canvas = page.canvas();
        team = page.team();
        edits = new BoardEdits(page, this);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);

        canvas.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE) {
                select(canvas.local(event), true);
            }
        });
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.setOverlay((surface, look) -> {
            preview.ifPresent(wish -> Drag.paint(canvas.sheet(), wish, surface, look));
            clicked()
                    .filter(wish -> preview.isEmpty())
                    .ifPresent(wish -> Drag.boxes(canvas.sheet(), wish)
                            .forEach(box -> surface.outline(
                                    box, 4, Pen.thin(look.theme().accent()))));
        });
    }

    BoardEdits edits() {
        return edits;
    }

    /** The free place that was last clicked, while that is in view. */
    Optional<BookingRequest> clicked() {
        return clicked.filter(wish -> team.site().selection().size() == 0
                && !Drag.boxes(canvas.sheet(), wish).isEmpty());
    }

    static Timing firstHour(Agenda agenda, Row member, LocalDate day) {
        long opening =
                Entry.from(Preset.OFFICE_HOURS.on(day, agenda.day(member, day).hours()));
        return Entry.timing(opening, opening + HOUR);
    }

    private Optional<Drag> dragAt(Event event) {
        return canvas.isOnLines(event) ? Drag.at(canvas.sheet(), canvas.at(event)) : Optional.empty();
    }

    /** @param keeping whether a selection that includes the thing stays as it is */
    private void select(Event event, boolean keeping) {
        Selection selection = team.site().selection();
        Optional<Drag> place = dragAt(event);
        lastTrack = place.map(Drag::track);
        Optional<Element> thing = place.flatMap(Drag::block)
                .<Element>map(block -> block.entry().schedule())
                .or(() -> canvas.sheet()
                        .rowAt(canvas.at(event))
                        .filter(row -> canvas.isOnLines(event)
                                && team.document().index().contains(row)));
        clicked = place.filter(each -> thing.isEmpty()).map(Drag::track).map(track -> {
            long start = Math.floorDiv(track.timeAt(canvas.at(event)), HOUR / 2) * (HOUR / 2);
            return new BookingRequest(
                    List.of(track.member()),
                    track.flow() == Track.Flow.LIST
                            ? firstHour(team.agenda(), track.member(), track.day())
                            : Entry.timing(start, start + HOUR),
                    false);
        });
        if (thing.isPresent() && (event.stateMask & SWT.MOD1) != 0) {
            selection.toggle(thing.get());
        } else if (!keeping || thing.filter(selection::contains).isEmpty()) {
            selection.set(thing.stream().toList());
        }
    }

    private void press(Event event) {
        if (event.button == 1) {
            select(event, false);
            drag = dragAt(event).filter(any -> team.isEditable());
            secondPress = event.count == 2;
        }
    }

    private void move(Event event) {
        if (drag.isPresent()) {
            if (preview.isPresent() || canvas.at(event).distanceTo(drag.get().start()) > SLACK) {
                show(Optional.of(drag.get().wish(canvas.sheet(), canvas.at(event))));
            }
            return;
        }
        Optional<Drag> under =
                dragAt(event).filter(each -> each.grip() == Drag.Grip.START || each.grip() == Drag.Grip.END);
        canvas.setCursor(
                under.isEmpty()
                        ? null
                        : event.display.getSystemCursor(
                                under.get().track().flow() == Track.Flow.DOWN ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEWE));
        String tip = canvas.sheet()
                .blockAt(canvas.at(event))
                .filter(block -> canvas.isOnLines(event))
                .map(block -> facts(team, block.entry()))
                .orElse("");
        canvas.tip(tip);
    }

    private void show(Optional<BookingRequest> wish) {
        preview = wish;
        if (!canvas.isDisposed()) {
            canvas.tip("");
            canvas.redraw();
        }
    }

    private void release(Event event) {
        Optional<Drag> ended = drag;
        drag = Optional.empty();
        if (ended.isPresent() && preview.isPresent()) {
            BookingRequest wish = preview.get();
            boolean copying = (event.stateMask & SWT.MOD1) != 0 && ended.get().grip() == Drag.Grip.BODY;
            // Questions come after the event, or GTK would keep the pointer grabbed.
            event.display.asyncExec(() -> {
                ended.get().block().map(Block::entry).ifPresent(entry -> drop(entry, wish, copying));
                show(Optional.empty());
                if (ended.get().block().isEmpty()) {
                    draw(wish);
                }
            });
        } else if (event.button == 1 && secondPress) {
            event.display.asyncExec(
                    () -> edits.action(PageEdits.Edit.RENAME).ifPresentOrElse(Runnable::run, this::open));
        }
        secondPress = false;
    }

    private Box near(BookingRequest wish) {
        return Drag.boxes(canvas.sheet(), wish).stream().findFirst().orElse(new Box(0, 0, 0, 0));
    }

    private void drop(Entry entry, BookingRequest wish, boolean copying) {
        canvas.attempt(near(wish), () -> {
            if (copying) {
                new BookingActions(team).copy(Map.of(entry.schedule(), wish));
            } else if (!wish.equals(BookingRequest.of(entry))) {
                new BookingActions(team).move(entry, wish);
            }
        });
    }

    /** It is booked once it has its text. */
    void draw(BookingRequest wish) {
        canvas.attempt(near(wish), () -> {
            if (new BookingActions(team).confirm(List.of(wish), Set.of())) {
                show(Optional.of(wish));
                canvas.type(
                                near(wish),
                                "",
                                Messages.get("board.typeText"),
                                text -> team.site()
                                        .selection()
                                        .set(List.of(BookingEdits.book(
                                                team.document(), BookingEdits.draft(text, wish.timing()), wish))))
                        .onEnd(() -> show(Optional.empty()));
            }
        });
    }

    private void open() {
        if (team.site().selection().size() > 0) {
            Views.show(team.site().editor().getSite().getPage(), IPageLayout.ID_PROP_SHEET);
        } else if (team.isEditable() && !team.agenda().members().isEmpty()) {
            new BookingDialog(team, page.proposal()).open();
        }
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ESC -> {
                drag = Optional.empty();
                show(Optional.empty());
            }
            case SWT.CR, SWT.KEYPAD_CR -> open();
            case SWT.PAGE_UP -> page.step(-1);
            case SWT.PAGE_DOWN -> page.step(1);
            case SWT.HOME -> page.step(0);
            case SWT.ARROW_LEFT -> go(-1, 0);
            case SWT.ARROW_RIGHT -> go(1, 0);
            case SWT.ARROW_UP -> go(0, -1);
            case SWT.ARROW_DOWN -> go(0, 1);
            default -> {
                if (event.character > ' '
                        && event.character != SWT.DEL
                        && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0
                        && edits.action(PageEdits.Edit.RENAME).isPresent()) {
                    edits.rename(Optional.of(String.valueOf(event.character)));
                }
            }
        }
    }

    /** From booking to booking. The names lie left of the first. */
    private void go(int right, int down) {
        Board board = canvas.sheet();
        List<Board.Line> named = board.lines().stream()
                .filter(line ->
                        line.row().filter(team.document().index()::contains).isPresent())
                .toList();
        Optional<Block> from = board.blocks()
                .filter(block -> team.site().selection().contains(block.entry().schedule()))
                .max(Comparator.comparing(block -> lastTrack
                        .filter(track -> track.member() == block.track().member()
                                && track.day().equals(block.track().day()))
                        .isPresent()));
        int line = IntStream.range(0, named.size())
                .filter(i -> team.site().selection().contains(named.get(i).row().orElseThrow())
                        || from.filter(named.get(i).blocks()::contains).isPresent())
                .findFirst()
                .orElse(-1);
        Optional<Block> next = from.isPresent()
                ? board.neighbour(from.get(), right, down)
                : named.isEmpty()
                        ? board.blocks().findFirst()
                        : right > 0 && line >= 0
                                ? named.get(line).blocks().stream().findFirst()
                                : Optional.empty();
        if (next.isPresent()
                && (right >= 0 || line < 0 || named.get(line).blocks().contains(next.get()))) {
            lastTrack = next.map(Block::track);
            team.site().selection().set(List.of(next.get().entry().schedule()));
            canvas.reveal(next.get().box());
        } else if (!named.isEmpty() && (from.isEmpty() || right < 0)) {
            Board.Line target = named.get(Math.max(0, Math.min(named.size() - 1, line + down)));
            team.site().selection().set(target.row().stream().toList());
            canvas.reveal(target.box());
        }
    }

    static String facts(TeamSite team, Entry entry) {
        Booking booking = entry.booking();
        BookingText words = team.texts().of(entry.schedule());
        String state = Stream.of(
                        booking.getCategory() == null
                                ? ""
                                : booking.getCategory().getName(),
                        booking.isTentative() ? Messages.get("field.tentative") : "",
                        booking.isExternal() ? Messages.get("field.external") : "",
                        booking.isImportant() ? Messages.get("field.important") : "",
                        entry.isPrivate() ? Messages.get("field.private") : "",
                        booking.getSeries() == null ? "" : Messages.get("series.title"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return Stream.of(
                        words.text(),
                        Entry.when(entry.schedule().getTiming(), team.dates()),
                        Members.names(entry.members()),
                        state,
                        words.notes(),
                        entry.schedule().getCreatedBy().isEmpty()
                                ? ""
                                : Messages.get("booking.by", entry.schedule().getCreatedBy()))
                .map(TextFit::oneLine)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
