package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.junit.jupiter.api.Test;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.calendar.Minutes;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.sheets.Sheet;
import org.planwright.sheets.ui.SheetCanvas;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.boards.AttendanceGrid;
import org.planwright.team.boards.Board;
import org.planwright.team.ui.pages.TeamSettingsPage;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.exchange.printing.SvgTransfer;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.SystemClipboard;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;
import org.planwright.ui.workbench.PlanningPerspective;

/** The Team perspective, with real input. */
class TeamTest extends ChartTest {
    private ChartSite site() {
        return bot.editor().site().orElseThrow();
    }

    private Row member(String name) {
        return Members.named(bot.plan(), name);
    }

    private List<String> times(String name) {
        return new Agenda(site().document())
                .all(member(name)).stream()
                        .filter(Entry::takesTime)
                        .map(entry -> entry.schedule().getTiming().toString().replace("2027-03-", "") + " "
                                + entry.schedule().getText())
                        .toList();
    }

    private static void set(String name, String value) {
        Text field = Forms.text(name);
        Ui.run(() -> field.setText(value));
    }

    private static void press(String name) {
        Button button = Widgets.button(name);
        Ui.start(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    private void addMembers(String names, String kind, String leave) {
        Widgets.choose("Add Members…");
        set("Names", names);
        Forms.choose("They are", kind);
        set("Days of leave", leave);
        Widgets.answer("OK");
    }

    private SheetCanvas<?> canvas() {
        SheetCanvas<?> canvas = Widgets.control(SheetCanvas.class, Control::isFocusControl);
        Widgets.awaitPaint(canvas);
        return canvas;
    }

    private void startTeam(String view) {
        addMembers("Aiko\nBen\nChen\nDara\nEmil", "People", "25");
        addMembers("Room 1", "Rooms or equipment, never booked twice", "");
        canvas();
        Text day = Widgets.control(DateField.class, field -> true).text();
        Ui.run(() -> {
            day.setText("2027-03-01");
            day.notifyListeners(SWT.DefaultSelection, new Event());
        });
        ToolItem tool = Ui.find(
                "the view",
                () -> Stream.of(day.getParent().getParent().getChildren())
                        .filter(ToolBar.class::isInstance)
                        .flatMap(bar -> Stream.of(((ToolBar) bar).getItems()))
                        .filter(item -> item.getText().equals(view))
                        .findFirst());
        hands.click(Widgets.centre(tool));
    }

    private Point on(Function<Sheet, Spot> place) {
        SheetCanvas<?> canvas = canvas();
        return Ui.get(() -> {
            Spot spot =
                    canvas.inView(Box.around(place.apply(canvas.sheet()), 0)).centre();
            return canvas.toDisplay((int) spot.x(), (int) spot.y());
        });
    }

    private Point at(String name, int day, double hour) {
        long time = Minutes.of(Plans.FIRST_DAY.plusDays(day - 1)) + Math.round(hour * 60);
        return on(sheet -> ((Board) sheet)
                .tracks()
                .filter(track -> track.member() == member(name) && track.day().getDayOfMonth() == day)
                .findFirst()
                .orElseThrow()
                .part(time, time)
                .centre());
    }

    private Point cell(int line, int day) {
        return on(sheet -> ((AttendanceGrid) sheet).cell(line, day - 1).centre());
    }

    private void typeOnSheet(String text) {
        Widgets.control(
                Text.class, field -> field.isFocusControl() && field.getParent().getParent() instanceof SheetCanvas);
        hands.enter(text);
    }

    /** The pages of the preview, by the SVG that it copies. */
    private void assertPrints(String... texts) {
        Widgets.choose("Print Preview…");
        Widgets.label("Page 1 of 1");
        press("Copy as Picture");
        Widgets.label("on the clipboard");
        String svg = Ui.get(() -> new String(
                new SystemClipboard(bot.canvas().getDisplay())
                        .get(SvgTransfer.INSTANCE, byte[].class)
                        .orElseThrow(),
                StandardCharsets.UTF_8));
        Stream.of(texts).forEach(text -> assertTrue(svg.contains(text), text));
        Widgets.answer("Close");
    }

    @Test
    void fromAnEmptyTeamToAPrintedWeekAndLeaveOverview() {
        hands.click(bot.cell(1, 1));
        hands.type("B");
        bot.awaitTyping();
        hands.enter("en");
        startTeam("Week");

        Widgets.choose("Find a Slot…");
        Table members = Forms.field(Table.class, "Members");
        Ui.run(() -> {
            IntStream.range(0, 6).forEach(i -> members.getItem(i).setChecked(i < 3 || i == 5));
            members.notifyListeners(SWT.Selection, new Event());
        });
        Widgets.label("08:00–09:00\nAiko, Ben, Chen, Room 1");
        press("Next");
        Widgets.label("09:00–10:00");
        Widgets.answer("Take This Slot");
        Widgets.label("Nothing clashes");
        set("Text", "Weekly");
        press("Repeat…");
        Widgets.label("10 bookings are ticked");
        Widgets.answer("Book the Series");
        Ui.expect(10, () -> times("Room 1").size());

        hands.drag(at("Ben", 1, 0), at("Ben", 2, 0));
        Widgets.answer("Only This");
        Ui.expect(
                List.of("02T09:00/02T10:00 Weekly", "08T09:00/08T10:00 Weekly"),
                () -> times("Room 1").subList(0, 2));
        assertPrints(">9:00 Weekly<", ">Room 1<");

        Widgets.choose("Attendance");
        hands.drag(cell(1, 1), cell(1, 14));
        hands.click(Widgets.centre(Widgets.tool("Leave (L)")));
        Ui.expect(10, () -> member("Ben").getSchedules().size());
        Widgets.label("There are bookings for “Ben” on 2 of these days");
        Widgets.choose("Reports");
        assertPrints("Leave overview", ">Ben<", ">10<");

        Ui.run(() -> Workbench.showPlanning(Workbench.window()));
        EditorBot.inFront();
        hands.click(bot.on("s1"));
        Widgets.label("Ben is absent: Leave");
    }

    @Test
    void bookingsAreDrawnResizedCopiedAndRefusedWithTheMouse() {
        startTeam("Day");
        hands.drag(at("Room 1", 1, 9), at("Room 1", 1, 10));
        typeOnSheet("call");
        Ui.expect(List.of("01T09:00/01T10:00 call"), () -> times("Room 1"));
        hands.drag(at("Room 1", 1, 9.97), at("Room 1", 1, 11));
        Ui.expect(List.of("01T09:00/01T11:00 call"), () -> times("Room 1"));
        Point from = at("Room 1", 1, 10);
        Point to = at("Aiko", 1, 15);
        hands.holding(KeyEvent.VK_CONTROL, () -> hands.drag(from, to));
        Ui.expect(List.of("01T14:00/01T16:00 call"), () -> times("Aiko"));

        hands.drag(at("Aiko", 1, 15), at("Room 1", 1, 11));
        Widgets.label("“Room 1” is held by Aiko");
        hands.drag(at("Aiko", 1, 15), at("Aiko", 1, 17));
        Widgets.label("outside the working hours");
        Widgets.answer("Book Anyway");
        Ui.expect(List.of("01T16:00/01T18:00 call"), () -> times("Aiko"));

        hands.click(at("Aiko", 1, 17));
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_X);
        hands.click(at("Ben", 1, 8.2));
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
        Ui.expect(List.of(List.of(), List.of("01T08:00/01T10:00 call")), () -> List.of(times("Aiko"), times("Ben")));
        Widgets.choose("Park");
        Ui.expect(List.of(), () -> times("Ben"));
        press("Put Back");
        Ui.expect(1, () -> times("Ben").size());
    }

    /** Its items go on listening to their commands, which a dialog disables. */
    @Test
    void aDialogOpensQuietlyAfterTheContextMenuWasShown() {
        startTeam("Day");
        hands.drag(at("Aiko", 1, 9), at("Aiko", 1, 10));
        typeOnSheet("call");
        hands.click(at("Aiko", 1, 9.5));
        SheetCanvas<?> canvas = canvas();
        Widgets.pickFromPopup(() -> Ui.start(() -> canvas.getMenu().setVisible(true)), "Copy");

        Widgets.choose("Find a Slot…");
        Widgets.answer("Cancel");

        Ui.expect(List.of("01T09:00/01T10:00 call"), () -> times("Aiko"));
    }

    @Test
    void aPrivateTextNeverReachesTheFile() throws IOException {
        startTeam("Week grid");
        Widgets.choose("New Booking…");
        Widgets.label("Nothing clashes");
        set("Text", "Dentist");
        Button secret = Widgets.button("Private");
        Ui.run(() -> secret.setSelection(true));
        Widgets.answer("Book");
        Ui.expect(List.of("01T08:00/01T09:00 Busy"), () -> times("Aiko"));
        Ui.expect("Dentist", Forms.text("Text")::getText);
        Forms.enter("Text", "Surgeon");
        Widgets.choose("Save");
        Ui.expect(false, bot.editor()::isDirty);
        String saved = Files.readString(file);
        assertTrue(saved.contains("Busy") && !saved.contains("Dentist") && !saved.contains("Surgeon"), saved);
        Ui.run(site().document()::undo);
        Ui.expect("Dentist", Forms.text("Text")::getText);
    }

    @Test
    void attendanceIsTypedCommentedAndPasted() {
        startTeam("Week");
        Widgets.choose("Attendance");
        hands.click(cell(0, 4));
        hands.type("s");
        hands.keys(KeyEvent.VK_F2);
        typeOnSheet("flu");
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_C);
        hands.keys(KeyEvent.VK_DOWN);
        hands.holding(KeyEvent.VK_SHIFT, () -> IntStream.range(0, 4).forEach(i -> hands.keys(KeyEvent.VK_RIGHT)));
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
        Ui.expect(
                List.of("S flu", "S flu", "S flu"),
                () -> member("Ben").getSchedules().stream()
                        .map(each -> each.getText() + " " + each.getNotes())
                        .toList());
        hands.keys(KeyEvent.VK_DELETE);
        Ui.expect(0, () -> member("Ben").getSchedules().size());
    }

    @Test
    void aNoticeIsShownOnceAndAnotherWindowCanShowPlanning() {
        Widgets.choose("Team Settings");
        Ui.run(() ->
                site().document().edit("Notice", () -> Teams.ensure(bot.plan()).setNotice("Keys are at the desk")));
        Label notice = Widgets.label("Keys are at the desk");
        Widgets.follow("Got it");
        Ui.expect(false, notice::isVisible);
        Ui.run(() ->
                site().document().edit("Notice", () -> Teams.ensure(bot.plan()).setNotice("Keys are with Ben")));
        Widgets.label("Keys are with Ben");

        PlanEditor twin = Ui.get(() -> {
            try {
                return PlanEditor.open(
                        PlatformUI.getWorkbench()
                                .openWorkbenchWindow(PlanningPerspective.ID, null)
                                .getActivePage(),
                        bot.editor().plan());
            } catch (WorkbenchException failure) {
                throw new AssertionError(failure);
            }
        });
        Ui.expect(
                List.of(true, true),
                () -> List.of(
                        twin.site()
                                .filter(other ->
                                        other.pages().isInFront(Pages.CHART) && other.document() == site().document())
                                .isPresent(),
                        site().pages().isInFront(TeamSettingsPage.ID)));
    }
}
