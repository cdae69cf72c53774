package org.planwright.team.ui.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.planwright.chart.paint.Theme;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Teams;
import org.planwright.team.boards.BoardView;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Preset;
import org.planwright.team.ui.BookingActions;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.canvas.ColourMenu;
import org.planwright.ui.text.Swatch;
import org.planwright.ui.text.Terms;

/** The context menu of a board. */
record BoardMenu(BookingsPage page, BoardInput input) {
    private static final String TEAM = "org.planwright.team.ui.";

    void fill(IMenuManager menu) {
        TeamSite team = page.team();
        List<Entry> selected = team.selected();
        if (selected.isEmpty()) {
            page.addCommands(menu, TEAM + "book", TEAM + "slot", TEAM + "member");
            input.clicked()
                    .filter(any -> team.isEditable())
                    .ifPresent(place -> menu.add(presets(Messages.get("menu.bookPreset"), place, input::draw)));
        } else if (team.isEditable()) {
            Entry entry = selected.get(0);
            menu.add(presets(
                    Messages.get("menu.time"),
                    BookingRequest.of(entry),
                    wish -> new BookingActions(team).move(entry, wish)));
            MenuManager categories = new MenuManager(Messages.get("field.category"));
            List<Schedule> open = selected.stream()
                    .filter(each -> !each.isPrivate())
                    .map(Entry::schedule)
                    .toList();
            Teams.read(team.document().plan()).getCategories().forEach(category -> {
                Action action = action(
                        Terms.entry(category.getName()),
                        () -> ElementEdits.update(
                                team.document(),
                                open,
                                Messages.get("field.category"),
                                each -> BookingEdits.categorise(each, category)));
                action.setImageDescriptor(
                        Swatch.picture(Objects.requireNonNullElse(category.getColour(), Theme.DEFAULT_FILL)));
                categories.add(action);
            });
            categories.add(action(
                    Messages.get("menu.categories"), () -> team.site().pages().show(TeamSettingsPage.ID)));
            menu.add(categories);
            page.addCommands(menu, TEAM + "confirm", TEAM + "repeat", TEAM + "park");
        }
        menu.add(new Separator());
        page.addCommands(
                menu,
                IWorkbenchCommandConstants.EDIT_CUT,
                IWorkbenchCommandConstants.EDIT_COPY,
                IWorkbenchCommandConstants.EDIT_PASTE,
                IWorkbenchCommandConstants.EDIT_DELETE);
        BoardView view = page.view();
        Action hours = action(
                Messages.get("menu.allHours"),
                () -> page.show(new BoardView(view.kind(), view.day(), view.whoId(), !view.allHours())));
        hours.setChecked(view.allHours());
        menu.add(hours);
    }

    private Action action(String text, Runnable edit) {
        return ColourMenu.action(text, () -> page.team().site().attempt(edit));
    }

    private MenuManager presets(String title, BookingRequest wish, Consumer<BookingRequest> use) {
        MenuManager presets = new MenuManager(title);
        LocalDate day = wish.timing().firstDay();
        for (Preset preset : Preset.values()) {
            presets.add(action(
                    preset.label(),
                    () -> use.accept(wish.at(preset.on(
                            day,
                            page.team().agenda().day(wish.members().get(0), day).hours())))));
        }
        return presets;
    }
}
