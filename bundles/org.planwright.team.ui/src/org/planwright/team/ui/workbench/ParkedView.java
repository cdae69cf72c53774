package org.planwright.team.ui.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.ui.BookingActions;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.dialogs.SlotDialog;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.workbench.PlanView;

/** The tray of bookings that wait for a new slot. */
public final class ParkedView extends PlanView {
    public static final String ID = "org.planwright.team.ui.parked";

    private @Nullable Parts parts;

    private record Parts(TableList<Entry> list, Label hint, Composite buttons) {}

    @Override
    protected Control create(Composite parent) {
        Theme theme = Colours.theme(parent.getDisplay());
        Composite area = new Composite(parent, SWT.NONE);
        area.setBackground(Colours.toSwt(theme.paper()));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Label hint = new Label(area, SWT.WRAP);
        hint.setText(Messages.get("parked.none"));
        hint.setBackground(area.getBackground());
        hint.setForeground(Colours.toSwt(theme.quietInk()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(11, 8)
                .hint(100, SWT.DEFAULT)
                .applyTo(hint);
        TableList<Entry> list = new TableList<>(area, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 30).applyTo(list.table());
        list.label(entry -> team().map(team -> describe(entry, team)).orElse(""));
        list.table()
                .addListener(
                        SWT.Selection,
                        event -> reveal(chosen().map(entry -> entry.schedule().getId()).stream()));
        Composite buttons = new Composite(area, SWT.NONE);
        buttons.setBackground(area.getBackground());
        GridDataFactory.fillDefaults().applyTo(buttons);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 3)
                .spacing(4, 0)
                .applyTo(buttons);
        button(
                buttons,
                Messages.get("parked.back"),
                (team, entry) -> new BookingActions(team).move(entry, BookingRequest.of(entry)));
        button(
                buttons,
                Messages.get("parked.slot"),
                (team, entry) -> SlotDialog.ask(
                                team,
                                entry.members(),
                                entry.to() - entry.from(),
                                entry.schedule().getTiming().start())
                        .ifPresent(slot -> new BookingActions(team)
                                .move(
                                        entry,
                                        new BookingRequest(
                                                slot.members(),
                                                slot.timing(),
                                                entry.booking().isExternal()))));
        button(
                buttons,
                Messages.get("parked.delete"),
                (team, entry) -> BookingEdits.delete(team.document(), List.of(entry.schedule())));
        parts = new Parts(list, hint, buttons);
        return area;
    }

    private static String describe(Entry entry, TeamSite team) {
        return String.join(
                " · ",
                team.texts().of(entry.schedule()).text(),
                Members.names(entry.members()),
                Entry.when(entry.schedule().getTiming(), team.dates()));
    }

    private Optional<TeamSite> team() {
        return shownSite().map(TeamSite::of);
    }

    /** As it is now: the list lags a moment behind the plan. */
    private Optional<Entry> chosen() {
        return Objects.requireNonNull(parts).list().selected().stream()
                .findFirst()
                .flatMap(entry -> team().flatMap(team ->
                        team.document().index().find(entry.schedule().getId(), Schedule.class)))
                .flatMap(Entry::of);
    }

    private void button(Composite parent, String text, BiConsumer<TeamSite, Entry> action) {
        Controls.button(
                parent,
                text,
                () -> team().ifPresent(team ->
                        chosen().ifPresent(entry -> team.site().attempt(() -> action.accept(team, entry)))));
    }

    @Override
    protected void refresh(Control content) {
        Parts all = Objects.requireNonNull(parts);
        int index = all.list().table().getSelectionIndex();
        List<Entry> parked = team().map(team -> team.agenda().parked()).orElse(List.of());
        all.list().show(parked);
        all.list().table().select(Math.max(0, Math.min(index, parked.size() - 1)));
        for (Control each : List.of(all.hint(), all.list().table(), all.buttons())) {
            Controls.setShown(each, parked.isEmpty() == (each == all.hint()));
        }
        setPartName(Messages.get("parked.name", parked.size()));
        ((Composite) content).layout();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(parts).list().table().getParent().setFocus();
    }
}
