package org.planwright.team.ui.dialogs;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Entry;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Clash;
import org.planwright.team.bookings.Clashes;
import org.planwright.team.bookings.SeriesEdits;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.canvas.Colours;

/** Asks how a booking repeats, and lists the days with their clashes, each to accept or skip. */
public final class SeriesDialog extends TeamDialog {
    private final Schedule model;
    private final BookingRequest first;
    private final Map<LocalDate, Boolean> decided = new HashMap<>();
    private List<BookingRequest> wishes = List.of();
    private @Nullable RepetitionFields fields;
    private @Nullable Table preview;

    /** @param model a draft, or the booking that becomes the first */
    public SeriesDialog(Shell parent, TeamSite team, Schedule model, BookingRequest first) {
        super(parent, team, Messages.get("series.title"));
        this.model = model;
        this.first = first;
    }

    @Override
    protected void createFields(Composite grid) {
        fields = new RepetitionFields(grid, team.dates(), first.timing().firstDay());
        Table table = new Table(grid, SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(620, 200)
                .applyTo(table);
        IntStream.of(250, 700).forEach(width -> new TableColumn(table, SWT.NONE).setWidth(width));
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                decided.put(wishes.get(table.indexOf(item)).timing().firstDay(), item.getChecked());
            }
        });
        preview = table;
        addResult(grid, 1);
    }

    /** A day is skipped at first if it has a kind of clash that the user has not seen on the first. */
    @Override
    String outcome() {
        Table table = Objects.requireNonNull(preview);
        try {
            wishes = Objects.requireNonNull(fields).repetition().wishes(team.document(), first);
        } catch (Refusal none) {
            wishes = List.of();
            table.removeAll();
            throw none;
        }
        table.setItemCount(wishes.size());
        Clashes finder = new Clashes(team.agenda(), Set.of(model));
        List<Clash.Kind> seen = finder.of(first).stream().map(Clash::kind).toList();
        for (int i = 0; i < wishes.size(); i++) {
            List<Clash> clashes = finder.of(wishes.get(i));
            TableItem item = table.getItem(i);
            item.setText(new String[] {
                Entry.when(wishes.get(i).timing(), team.dates()),
                clashes.stream().map(Clash::text).collect(Collectors.joining(" "))
            });
            item.setForeground(
                    1, Colours.toSwt(Colours.theme(table.getDisplay()).sunday()));
            item.setChecked(clashes.stream().noneMatch(Clash::forbids)
                    && decided.getOrDefault(
                            wishes.get(i).timing().firstDay(),
                            clashes.stream().map(Clash::kind).allMatch(seen::contains)));
        }
        return Messages.get(
                "series.count", accepted().size(), wishes.size() - accepted().size());
    }

    private List<BookingRequest> accepted() {
        return IntStream.range(0, wishes.size())
                .filter(i -> Objects.requireNonNull(preview).getItem(i).getChecked())
                .mapToObj(wishes::get)
                .toList();
    }

    @Override
    String okLabel() {
        return Messages.get("series.book");
    }

    @Override
    protected void accept() {
        team.site()
                .selection()
                .set(SeriesEdits.book(
                                team.document(),
                                model,
                                Objects.requireNonNull(fields).repetition().pattern(),
                                accepted())
                        .subList(0, 1));
    }
}
