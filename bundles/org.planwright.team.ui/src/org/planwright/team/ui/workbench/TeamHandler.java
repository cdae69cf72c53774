package org.planwright.team.ui.workbench;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.dialogs.BookingDialog;
import org.planwright.team.ui.dialogs.BookingImport;
import org.planwright.team.ui.dialogs.FillDialog;
import org.planwright.team.ui.dialogs.MemberDialog;
import org.planwright.team.ui.dialogs.SeriesDialog;
import org.planwright.team.ui.dialogs.SlotDialog;
import org.planwright.team.ui.pages.AttendancePage;
import org.planwright.team.ui.pages.BookingsPage;
import org.planwright.team.ui.pages.ReportsPage;
import org.planwright.team.ui.pages.TeamSettingsPage;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.commands.DocumentAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.Views;
import org.planwright.ui.plans.FileChoice;

/** The commands of the Team menu. */
public final class TeamHandler extends SiteHandler<TeamHandler.Command> {
    enum Command {
        BOOKINGS,
        ATTENDANCE,
        REPORTS,
        SETTINGS,
        MEMBER,
        BOOK,
        REPEAT,
        PARK,
        CONFIRM,
        SLOT,
        FILL,
        IMPORT,
        OTHER_PLAN,
        NO_OTHER_PLANS
    }

    public TeamHandler() {
        super(Command.class);
    }

    @Override
    protected DocumentAction action(Command command) {
        return switch (command) {
            case BOOKINGS -> turn(BookingsPage.ID);
            case ATTENDANCE -> turn(AttendancePage.ID);
            case REPORTS -> turn(ReportsPage.ID);
            case SETTINGS -> turn(TeamSettingsPage.ID);
            case MEMBER -> DocumentAction.always(TeamHandler::addMembers).editing();
            case BOOK -> booking((team, wish) -> new BookingDialog(team, wish).open());
            case SLOT ->
                booking((team, wish) -> SlotDialog.ask(team, wish.members(), 60, earliest(wish))
                        .ifPresent(slot -> new BookingDialog(team, slot).open()));
            case FILL ->
                booking((team, wish) -> new FillDialog(team, wish.members().get(0), earliest(wish)).open());
            case REPEAT ->
                selected(
                        entry -> entry.booking().getSeries() == null,
                        (team, all) -> new SeriesDialog(
                                        team.site().shell(),
                                        team,
                                        all.get(0),
                                        BookingRequest.of(Entry.of(all.get(0)).orElseThrow()))
                                .open());
            case PARK ->
                selected(Entry::takesTime, (team, all) -> {
                    BookingEdits.park(team.document(), all);
                    Views.show(team.site().editor().getSite().getPage(), ParkedView.ID);
                });
            case CONFIRM ->
                selected(
                        entry -> entry.booking().isTentative(),
                        (team, all) -> ElementEdits.update(
                                team.document(),
                                all,
                                Messages.get("field.tentative"),
                                each -> Teams.booking(each).setTentative(false)));
            case IMPORT ->
                DocumentAction.always(site -> {
                            board(site);
                            BookingImport.run(TeamSite.of(site));
                        })
                        .editing();
            case OTHER_PLAN ->
                DocumentAction.always(site -> FileChoice.onePlan(
                                site.shell(),
                                Messages.get("others.title"),
                                site.plan().file())
                        .ifPresent(file -> {
                            board(site).showEverybody();
                            TeamSite.of(site).others().add(file);
                        }));
            case NO_OTHER_PLANS ->
                DocumentAction.when(
                        site -> !TeamSite.of(site).others().isEmpty(),
                        site -> TeamSite.of(site).others().clear());
        };
    }

    private static void addMembers(DocumentSite site) {
        if (site.pages().inFront(AttendancePage.class).isEmpty()) {
            board(site);
        }
        new MemberDialog(TeamSite.of(site)).open();
    }

    private static DocumentAction turn(String page) {
        return DocumentAction.always(site -> TeamPerspective.show(site, page));
    }

    private static BookingsPage board(DocumentSite site) {
        TeamPerspective.show(site, BookingsPage.ID);
        return site.pages().inFront(BookingsPage.class).orElseThrow();
    }

    /** Now, unless the user is looking at another day. */
    private static LocalDateTime earliest(BookingRequest wish) {
        return wish.timing().firstDay().equals(ProductClock.today())
                ? ProductClock.now().truncatedTo(ChronoUnit.MINUTES)
                : wish.timing().firstDay().atStartOfDay();
    }

    private static DocumentAction booking(BiConsumer<TeamSite, BookingRequest> run) {
        return DocumentAction.when(
                        site -> !TeamSite.of(site).agenda().members().isEmpty(),
                        site -> run.accept(TeamSite.of(site), board(site).proposal()))
                .editing();
    }

    private static DocumentAction selected(Predicate<Entry> suits, BiConsumer<TeamSite, List<Schedule>> run) {
        Function<DocumentSite, Stream<Schedule>> subjects = site -> site.selection().stream(Schedule.class)
                .flatMap(each -> Entry.of(each).stream())
                .filter(entry -> !entry.isAbsence() && suits.test(entry))
                .map(Entry::schedule);
        return DocumentAction.when(
                        site -> subjects.apply(site).findAny().isPresent(),
                        site -> run.accept(
                                TeamSite.of(site), subjects.apply(site).toList()))
                .editing();
    }
}
