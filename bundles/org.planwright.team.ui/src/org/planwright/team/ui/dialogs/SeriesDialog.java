package org.planwright.team.ui.dialogs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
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
import org.planwright.ui.fields.Fields;
import org.planwright.ui.fields.TableList;

/** Asks how a booking repeats, and lists the days with their clashes, each to accept or skip. */
public final class SeriesDialog extends TeamDialog {
    private final Schedule model;
    private final BookingRequest first;
    private final Map<LocalDate, Boolean> decided = new HashMap<>();

    private @Nullable RepetitionFields repetition;
    private @Nullable TableList<Occasion> preview;

    private record Occasion(BookingRequest wish, List<Clash> clashes, boolean accepted) {}

    /** @param model a draft, or the booking that becomes the first */
    public SeriesDialog(Shell parent, TeamSite team, Schedule model, BookingRequest first) {
        super(parent, team, Messages.get("series.title"));
        this.model = model;
        this.first = first;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        repetition = new RepetitionFields(fields, team.dates(), first.timing().firstDay());
        TableList<Occasion> list = new TableList<>(fields.grid(), SWT.BORDER | SWT.CHECK | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(620, 200)
                .applyTo(list.table());
        list.column("", each -> Entry.when(each.wish().timing(), team.dates())).setWidth(250);
        list.column("", each -> each.clashes().stream().map(Clash::text).collect(Collectors.joining(" ")))
                .setWidth(700);
        list.dress((item, each) -> {
            item.setForeground(1, Colours.toSwt(Colours.theme(item.getDisplay()).sunday()));
            item.setChecked(each.accepted());
        });
        list.onTick((each, ticked) -> decided.put(each.wish().timing().firstDay(), ticked));
        preview = list;
        addResult(fields, 1);
        return this::accept;
    }

    /** A day is skipped at first if it has a kind of clash that the user has not seen on the first. */
    @Override
    String outcome() {
        TableList<Occasion> list = Objects.requireNonNull(preview);
        List<BookingRequest> wishes;
        try {
            wishes = Objects.requireNonNull(repetition).repetition().wishes(team.document(), first);
        } catch (Refusal none) {
            list.show(List.of());
            throw none;
        }
        Clashes finder = new Clashes(team.agenda(), Set.of(model));
        List<Clash.Kind> seen = finder.of(first).stream().map(Clash::kind).toList();
        List<Occasion> occasions = new ArrayList<>();
        for (BookingRequest wish : wishes) {
            List<Clash> clashes = finder.of(wish);
            boolean wanted = decided.getOrDefault(
                    wish.timing().firstDay(), clashes.stream().map(Clash::kind).allMatch(seen::contains));
            occasions.add(new Occasion(wish, clashes, wanted && clashes.stream().noneMatch(Clash::forbids)));
        }
        list.show(occasions);
        return Messages.get(
                "series.count", accepted().size(), wishes.size() - accepted().size());
    }

    private List<BookingRequest> accepted() {
        return Objects.requireNonNull(preview).lines().stream()
                .filter(Occasion::accepted)
                .map(Occasion::wish)
                .toList();
    }

    @Override
    String okLabel() {
        return Messages.get("series.book");
    }

    private void accept() {
        team.site()
                .selection()
                .set(SeriesEdits.book(
                                team.document(),
                                model,
                                Objects.requireNonNull(repetition).repetition().pattern(),
                                accepted())
                        .subList(0, 1));
    }
}
