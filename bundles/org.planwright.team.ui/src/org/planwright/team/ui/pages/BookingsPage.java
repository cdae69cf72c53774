package org.planwright.team.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.core.calendar.ProductClock;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.publish.pages.Printable;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.boards.Block;
import org.planwright.team.boards.Board;
import org.planwright.team.boards.BoardKind;
import org.planwright.team.boards.BoardLayout;
import org.planwright.team.boards.BoardView;
import org.planwright.team.boards.TeamPrints;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.ui.editor.PageEdits;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.profile.ProfileFile;

/** The bookings, in one of six views. */
public final class BookingsPage extends TeamPage<Board> implements PageEdits {
    public static final String ID = "org.planwright.team.ui.bookings";

    private static final int RELOAD_MINUTES = 5;

    private final List<Runnable> viewers = new ArrayList<>();
    private BoardView view = new BoardView(BoardKind.WEEK, ProductClock.today(), "", false);

    /** The views of one member keep their own choice, so that the others still show everybody afterwards. */
    private String memberId = "";

    private @Nullable BoardInput input;
    private int minutes;

    @Override
    protected Board layOut(Box room) {
        return BoardLayout.of(team().agenda(), team().others().agendas(), shown(), room);
    }

    private BoardView shown() {
        return view.kind().showsOneMember() && !memberId.isEmpty() ? view.of(memberId) : view;
    }

    BoardView view() {
        return view;
    }

    @Override
    protected void build(Composite tools) {
        ProfileFile remembered = team().remembered();
        memberId = remembered.get("member");
        view = new BoardView(
                Stream.of(BoardKind.values())
                        .filter(kind -> kind.name().equals(remembered.get("board")))
                        .findFirst()
                        .orElse(view.kind()),
                team().firstDay(),
                remembered.get("who"),
                Boolean.parseBoolean(remembered.get("allHours")));
        addSteps(tools, this::step);
        DateField day = new DateField(tools, team().dates());
        day.text()
                .addListener(
                        SWT.DefaultSelection,
                        event -> team().site().attempt(() -> day.date().ifPresent(date -> show(view.on(date)))));
        viewers.add(() -> {
            if (!view.day().equals(day.getData())) {
                day.setData(view.day());
                day.setDate(view.day());
            }
        });
        ToolBar kinds = new ToolBar(tools, SWT.FLAT);
        for (BoardKind kind : BoardKind.values()) {
            ToolItem item = tool(kinds, SWT.CHECK, kind.label(), () -> show(view.as(kind)));
            viewers.add(() -> item.setSelection(view.kind() == kind));
        }
        WhoChoice who = new WhoChoice(tools, id -> {
            memberId = view.kind().showsOneMember() ? id : memberId;
            show(view.kind().showsOneMember() ? view : view.of(id));
        });
        viewers.add(() -> who.show(
                view.kind().showsOneMember()
                        ? team().agenda().members()
                        : team().agenda().rows(),
                !view.kind().showsOneMember(),
                view.kind().showsOneMember()
                        ? shown().rows(team().agenda()).stream()
                                .map(Row::getId)
                                .findFirst()
                                .orElse("")
                        : view.whoId()));
        BoardInput made = new BoardInput(this);
        input = made;
        addMenu(new BoardMenu(this, made)::fill);
        team().site().onSelectionChange(() -> canvas().getDisplay().asyncExec(this::followSelection));
        team().others().onChange(() -> {
            refresh();
            team().others().problems().forEach(canvas()::notice);
        });
        team().others().reload();
    }

    @Override
    protected void everyMinute() {
        super.everyMinute();
        if (++minutes % RELOAD_MINUTES == 0) {
            team().others().reload();
        }
    }

    void step(int direction) {
        show(view.on(
                direction == 0
                        ? ProductClock.today()
                        : within(view.day().plus(direction, view.kind().unit()))));
    }

    void show(BoardView other) {
        view = other;
        ProfileFile remembered = team().remembered();
        remembered.set("board", view.kind().name());
        remembered.set("who", view.whoId());
        remembered.set("member", memberId);
        remembered.set("allHours", String.valueOf(view.allHours()));
        team().setDay(view.day());
        refresh();
        canvas().setFocus();
    }

    public void showEverybody() {
        show(view.of("").as(view.kind() == BoardKind.DAY ? BoardKind.DAY : BoardKind.WEEK));
    }

    @Override
    protected void showState() {
        viewers.forEach(Runnable::run);
    }

    /** A selected member is the one whom the views of one member show, and a selected booking comes into view. */
    private void followSelection() {
        if (canvas().isDisposed() || team().site().selection().size() != 1) {
            return;
        }
        team().selectedRows().stream()
                .filter(row -> Members.is(row) && !view.kind().showsOneMember())
                .forEach(row -> memberId = row.getId());
        for (Entry entry : team().selected().stream().filter(Entry::takesTime).toList()) {
            if (block(entry).isEmpty()) {
                memberId = entry.host().getId();
                view = view.on(entry.schedule().getTiming().firstDay())
                        .of(view.rows(team().agenda()).contains(entry.host()) ? view.whoId() : "");
                refresh();
                block(entry).map(Block::box).ifPresent(canvas()::reveal);
            }
        }
    }

    Optional<Block> block(Entry entry) {
        return canvas().sheet()
                .blocks()
                .filter(block -> block.entry().schedule() == entry.schedule())
                .findFirst();
    }

    /** Whom and when a new booking would be for, by what is selected or was last clicked. There must be a member. */
    public BookingRequest proposal() {
        List<Row> chosen = team().selectedRows().stream()
                .flatMap(row -> Members.under(row).stream())
                .distinct()
                .toList();
        Optional<BookingRequest> clicked = Objects.requireNonNull(input).clicked();
        List<Row> members = !chosen.isEmpty()
                ? chosen
                : clicked.map(BookingRequest::members)
                        .orElseGet(() -> Stream.concat(
                                        shown().rows(team().agenda()).stream().filter(Members::is),
                                        team().agenda().members().stream())
                                .limit(1)
                                .toList());
        return new BookingRequest(
                members,
                clicked.map(BookingRequest::timing)
                        .orElseGet(() -> BoardInput.firstHour(team().agenda(), members.get(0), view.day())),
                false);
    }

    @Override
    public Optional<Runnable> action(Edit edit) {
        return Objects.requireNonNull(input).edits().action(edit);
    }

    @Override
    protected String describe() {
        return team().selected().stream()
                .findFirst()
                .map(entry -> BoardInput.facts(team(), entry))
                .or(() -> team().selectedRows().stream().findFirst().map(Row::getText))
                .orElse(view.periodText(team().dates()));
    }

    @Override
    public String setUpName() {
        return "bookings";
    }

    @Override
    public Function<Plan, Printable> printable(String fileName) {
        BoardView now = shown();
        List<Plan> others = team().others().agendas().stream()
                .map(agenda -> agenda.document().plan())
                .toList();
        return copy -> TeamPrints.of(copy, fileName, now, others);
    }
}
