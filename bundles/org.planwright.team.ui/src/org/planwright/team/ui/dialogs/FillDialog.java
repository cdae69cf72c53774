package org.planwright.team.ui.dialogs;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.planwright.model.Row;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.FreeTime;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.Fields;

/** Spreads hours of work over one member's free time. */
public final class FillDialog extends TeamDialog {
    private final Row proposed;
    private final LocalDateTime start;
    private Supplier<List<BookingRequest>> pieces = List::of;

    public FillDialog(TeamSite team, Row proposed, LocalDateTime start) {
        super(team.site().shell(), team, Messages.get("fill.title"));
        this.proposed = proposed;
        this.start = start;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Text title = fields.text(Messages.get("field.text"), "");
        List<Row> all = team.agenda().members();
        Combo member = fields.choice(Messages.get("field.member"), all.stream().map(row -> brief(row.getText())));
        member.select(all.indexOf(proposed));
        Text work = fields.text(Messages.get("fill.work"), "8:00");
        Text least = fields.text(Messages.get("fill.least"), "1:00");
        Supplier<LocalDateTime> earliest = earliest(fields, start);
        Supplier<FreeTime> free = window(fields);
        pieces = () -> free.get()
                .fill(
                        all.get(member.getSelectionIndex()),
                        Lengths.parse(work.getText()),
                        Lengths.parse(least.getText()),
                        earliest.get());
        addResult(fields, 2);
        return () -> book(title.getText());
    }

    @Override
    String outcome() {
        List<BookingRequest> all = pieces.get();
        return Messages.get(
                "fill.found",
                all.size(),
                team.dates().start(all.get(0).timing()),
                team.dates().end(all.get(all.size() - 1).timing()));
    }

    @Override
    String okLabel() {
        return Messages.get("booking.book");
    }

    private void book(String title) {
        List<BookingRequest> all = pieces.get();
        team.site()
                .selection()
                .set(BookingEdits.bookAll(
                                team.document(),
                                BookingEdits.draft(title, all.get(0).timing()),
                                all)
                        .subList(0, 1));
    }
}
