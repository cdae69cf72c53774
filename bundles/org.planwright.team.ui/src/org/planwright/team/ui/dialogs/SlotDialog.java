package org.planwright.team.ui.dialogs;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.model.Row;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.FreeTime;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.Fields;

/** Finds the next time at which members are free. */
public final class SlotDialog extends TeamDialog {

    private final List<Row> proposed;
    private final long minutes;
    private final LocalDateTime start;
    private Function<Optional<LocalDateTime>, Optional<BookingRequest>> search = after -> Optional.empty();
    private Optional<LocalDateTime> passed = Optional.empty();
    private Optional<BookingRequest> found = Optional.empty();

    private SlotDialog(TeamSite team, List<Row> proposed, long minutes, LocalDateTime start) {
        super(team.site().shell(), team, Messages.get("slot.title"));
        this.proposed = proposed;
        this.minutes = minutes;
        this.start = start;
    }

    /** Empty if the user cancels. */
    public static Optional<BookingRequest> ask(TeamSite team, List<Row> proposed, long minutes, LocalDateTime start) {
        SlotDialog dialog = new SlotDialog(team, proposed, minutes, start);
        return dialog.open() == OK ? dialog.found : Optional.empty();
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Supplier<List<Row>> members = members(fields, proposed);
        Combo who = fields.choice(
                Messages.get("slot.for"), Stream.of(Messages.get("slot.whom").split("\\|")));
        Text length = fields.text(Messages.get("field.length"), Lengths.show(minutes));
        Supplier<LocalDateTime> earliest = earliest(fields, start);
        Supplier<FreeTime> free = window(fields);
        search = after -> free.get()
                .find(
                        members.get(),
                        Lengths.parse(length.getText()),
                        after.orElseGet(earliest),
                        who.getSelectionIndex() == 1);
        addResult(fields, 2).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        return this::accept;
    }

    /** Any change of a field starts from the earliest time again. */
    @Override
    String outcome() {
        Optional<LocalDateTime> after = passed;
        passed = Optional.empty();
        found = Optional.empty();
        found = search.apply(after);
        return found.map(slot -> Messages.get(
                        "slot.found", Entry.when(slot.timing(), team.dates()), Members.names(slot.members())))
                .orElse(Messages.get("slot.none", FreeTime.YEARS));
    }

    @Override
    String okLabel() {
        return Messages.get("slot.take");
    }

    @Override
    Optional<ThirdButton> thirdButton() {
        return Optional.of(new ThirdButton(Messages.get("slot.next"), () -> {
            passed = found.map(slot -> slot.timing().finish());
            update();
        }));
    }

    private void accept() {
        if (found.isEmpty()) {
            throw new Refusal(Messages.get("slot.nothing"));
        }
    }
}
