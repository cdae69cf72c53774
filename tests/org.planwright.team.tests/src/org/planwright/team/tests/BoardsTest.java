package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.Printable;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.Svg;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.boards.AttendanceGrid;
import org.planwright.team.boards.Block;
import org.planwright.team.boards.Board;
import org.planwright.team.boards.BoardKind;
import org.planwright.team.boards.BoardLayout;
import org.planwright.team.boards.BoardView;
import org.planwright.team.boards.Drag;
import org.planwright.team.boards.TeamPrints;
import org.planwright.team.boards.Track;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.reports.TimeTotals;

/** The layout of the views, dragging in them, and their pages. */
class BoardsTest extends Office {
    private static final Box ROOM = new Box(0, 0, 1350, 764);

    private Board board(BoardKind kind) {
        return BoardLayout.of(agenda, List.of(), new BoardView(kind, march(2), "", false), ROOM);
    }

    @Test
    void theNamesGetMoreRoomForALongOneUpToAQuarter() {
        double usual = board(BoardKind.WEEK).gutter();

        document.edit("Rename", () -> ben.setText("Carla Müller-Lüdenscheidt"));
        Board wider = board(BoardKind.WEEK);
        assertTrue(wider.gutter() > usual + 50);
        assertEquals(
                wider.gutter(), wider.tracks().findFirst().orElseThrow().box().left());

        document.edit("Rename", () -> ben.setText("長".repeat(100)));
        assertEquals(ROOM.width() / 4, board(BoardKind.WEEK).gutter());
    }

    private static Spot at(Board board, Row member, int day, double hour) {
        Timing time = at(day, hour, hour);
        return board.tracks()
                .filter(track -> track.member() == member && track.day().equals(march(day)))
                .findFirst()
                .orElseThrow()
                .part(Entry.from(time), Entry.from(time))
                .centre();
    }

    @ParameterizedTest
    @EnumSource(BoardKind.class)
    void noBookingIsHiddenAndExactlyTheOverlappingOnesAreMarked(BoardKind kind) {
        Random random = new Random(kind.ordinal());
        for (int i = 0; i < 40; i++) {
            double start = random.nextInt(90) / 4.0;
            book(
                    "B" + i,
                    at(2 + random.nextInt(3), start, start + 0.25 + random.nextInt(16) / 4.0),
                    people.get(random.nextInt(2)));
        }
        Board board = board(kind);
        List<Block> blocks = board.blocks().toList();
        assertTrue(blocks.size() > 5);
        for (Track track : board.tracks().toList()) {
            List<Entry> own = agenda.on(track.member(), track.day());
            assertEquals(
                    own,
                    blocks.stream()
                            .filter(block -> block.track() == track)
                            .map(Block::entry)
                            .toList());
        }
        for (Block block : blocks) {
            assertEquals(Optional.of(block), board.blockAt(block.box().centre()));
            assertEquals(
                    1,
                    blocks.stream()
                            .filter(other -> other.box().intersects(block.box()))
                            .count());
            assertEquals(
                    agenda.on(block.track().member(), block.track().day()).stream()
                                    .filter(other -> other.overlaps(
                                            block.entry().from(), block.entry().to()))
                                    .count()
                            > 1,
                    block.overlaps());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DAY", "MONTH", "DAY_GRID", "WEEK_GRID"})
    void drawingMovingAndResizingSnapToFiveMinutes(BoardKind kind) {
        Board empty = board(kind);
        assertEquals(
                wish(at(2, 9.25, 10.5), aiko),
                Drag.at(empty, at(empty, aiko, 2, 10.52)).orElseThrow().wish(empty, at(empty, aiko, 2, 9.23)));
        book("Call", at(2, 9, 11), aiko);
        Board board = board(kind);
        assertEquals(
                wish(at(2, 13.5, 15.5), aiko),
                Drag.at(board, at(board, aiko, 2, 10)).orElseThrow().wish(board, at(board, aiko, 2, 14.52)));
        assertEquals(
                wish(at(2, 9, 12), aiko),
                Drag.at(board, at(board, aiko, 2, 10.97)).orElseThrow().wish(board, at(board, aiko, 2, 12)));
        assertEquals(
                wish(at(2, 10 + 55 / 60.0, 11), aiko),
                Drag.at(board, at(board, aiko, 2, 9.02)).orElseThrow().wish(board, at(board, aiko, 2, 15)));
    }

    @Test
    void inAWeekABookingKeepsItsTimeAndTakesAnotherMember() {
        book("Call", at(2, 9, 11), aiko, room);
        Board board = board(BoardKind.WEEK);
        assertEquals(
                wish(at(4, 9, 11), ben, room),
                Drag.at(board, at(board, aiko, 2, 0)).orElseThrow().wish(board, at(board, ben, 4, 0)));
        assertEquals(
                wish(Plans.march(3, 5), aiko, ben),
                Drag.at(board, at(board, aiko, 3, 0)).orElseThrow().wish(board, at(board, ben, 5, 0)));
    }

    @Test
    void membersOfAnotherPlanAreShownAndCannotBeDragged() {
        Plan other = NewElements.plan("Branch");
        other.getRows().add(Members.create("Zoe", false));
        other.getRows().get(0).getSchedules().add(BookingEdits.draft("Away", at(2, 9, 10)));
        Board board = BoardLayout.of(
                agenda, List.of(Agenda.of(other)), new BoardView(BoardKind.DAY, march(2), "", false), ROOM);
        assertEquals(
                Optional.empty(),
                Drag.at(board, board.blocks().findFirst().orElseThrow().box().centre()));
    }

    private static List<String> pages(Printable printable) throws IOException {
        List<String> texts = new ArrayList<>();
        try (PrintedPages pages = new PrintedPages(printable, PrintSettings.USUAL)) {
            for (int page = 0; page < pages.count(); page++) {
                ByteArrayOutputStream svg = new ByteArrayOutputStream();
                Svg.write(pages, page, svg, new NullProgressMonitor());
                texts.add(svg.toString(StandardCharsets.UTF_8));
            }
        }
        return texts;
    }

    @ParameterizedTest
    @EnumSource(BoardKind.class)
    void eachViewPrints(BoardKind kind) throws IOException {
        book("<Call>", at(2, 9, 12), aiko);
        assertMentions(
                pages(TeamPrints.of(
                                EcoreUtil.copy(document.plan()),
                                "",
                                new BoardView(kind, march(2), "", false),
                                List.of()))
                        .get(0),
                "&lt;Call&gt;",
                "2027");
    }

    @Test
    void everyMemberIsOnOnePageUnderTheHeader() throws IOException {
        MemberEdits.add(
                document,
                group,
                IntStream.range(0, 60)
                        .mapToObj(i -> Members.create("Person " + i, false))
                        .toList());
        for (Printable printable : List.of(
                TeamPrints.of(
                        EcoreUtil.copy(document.plan()),
                        "",
                        new BoardView(BoardKind.WEEK, march(2), "", false),
                        List.of()),
                TeamPrints.of(
                        EcoreUtil.copy(document.plan()),
                        "",
                        new AttendanceGrid.View(YearMonth.of(2027, 3), "", Set.of(), march(1))),
                TeamPrints.of(
                        EcoreUtil.copy(document.plan()),
                        "",
                        new ReportQuery(
                                ReportKind.LEAVE,
                                List.of(),
                                Plans.march(1, 1),
                                march(1),
                                TimeTotals.Counting.USUAL)))) {
            List<String> pages = pages(printable);
            assertTrue(pages.size() > 2
                    && pages.stream().allMatch(page -> page.contains(">Member<") || page.contains(">Unplanned<")));
            IntStream.range(0, 60)
                    .forEach(i -> assertEquals(
                            1,
                            pages.stream()
                                    .filter(page -> page.contains(">Person " + i + "<"))
                                    .count()));
        }
    }
}
