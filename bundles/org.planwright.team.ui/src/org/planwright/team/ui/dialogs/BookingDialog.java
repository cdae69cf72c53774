package org.planwright.team.ui.dialogs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Clash;
import org.planwright.team.bookings.Clashes;
import org.planwright.team.model.Category;
import org.planwright.team.personal.BookingText;
import org.planwright.team.ui.TeamSite;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.Fields;

/** Asks for a new booking, and says meanwhile what it would clash with. */
public final class BookingDialog extends TeamDialog {

    private final BookingRequest proposal;
    private Supplier<BookingRequest> wish;
    private Supplier<Schedule> draft;

    public BookingDialog(TeamSite team, BookingRequest proposal) {
        super(team.site().shell(), team, Messages.get("booking.title"));
        this.proposal = proposal;
        wish = () -> proposal;
        draft = () -> BookingEdits.draft("", proposal.timing());
    }

    @Override
    protected Runnable createFields(Fields fields) {
        List<Category> categories =
                List.copyOf(Teams.read(team.document().plan()).getCategories());
        Text text = fields.text(Messages.get("field.text"), "");
        Combo category = fields.choice(
                Messages.get("field.category"),
                Stream.concat(
                        Stream.of(Messages.get("field.none")),
                        categories.stream().map(each -> brief(each.getName()))));
        Supplier<Optional<Category>> chosen = () -> Controls.chosen(category, categories);
        Supplier<List<Row>> members = members(fields, proposal.members());
        TimeFields times = new TimeFields(fields, team, proposal);
        Composite ticks = fields.line("", 4);
        Button tentative = Controls.check(ticks, Messages.get("field.tentative"), false);
        Button external = Controls.check(ticks, Messages.get("field.external"), false);
        Button important = Controls.check(ticks, Messages.get("field.important"), false);
        Button secret = Controls.check(ticks, Messages.get("field.private"), false);
        Text notes = fields.text(Messages.get("field.notes"), "");
        category.addListener(
                SWT.Selection,
                event -> chosen.get().ifPresent(each -> {
                    if (text.getText().isEmpty()
                            || categories.stream()
                                    .anyMatch(other -> other.getText().equals(text.getText()))) {
                        text.setText(each.getText());
                    }
                    times.setLength(each.getMinutes());
                }));
        wish = () -> new BookingRequest(members.get(), times.timing(), external.getSelection());
        draft = () -> {
            Schedule schedule = BookingEdits.draft("", times.timing());
            BookingEdits.categorise(schedule, chosen.get().orElse(null));
            Teams.booking(schedule).setTentative(tentative.getSelection());
            Teams.booking(schedule).setImportant(important.getSelection());
            team.texts().write(schedule, new BookingText(text.getText(), notes.getText()), secret.getSelection());
            return schedule;
        };
        addResult(fields, 3);
        return () -> team.site().selection().set(List.of(BookingEdits.book(team.document(), draft.get(), wish.get())));
    }

    @Override
    String outcome() {
        List<Clash> clashes = new Clashes(team.agenda(), Set.of()).of(wish.get());
        return clashes.isEmpty()
                ? Messages.get("booking.free")
                : "⚠ " + clashes.stream().limit(2).map(Clash::text).collect(Collectors.joining("\n⚠ "))
                        + (clashes.size() > 2 ? " " + Messages.get("clash.more", clashes.size() - 2) : "");
    }

    @Override
    String okLabel() {
        return Messages.get("booking.book");
    }

    @Override
    Optional<ThirdButton> thirdButton() {
        return Optional.of(new ThirdButton(Messages.get("series.repeat"), () -> {
            try {
                if (new SeriesDialog(getShell(), team, draft.get(), wish.get()).open() == OK) {
                    close();
                }
            } catch (Refusal shownAlready) {
                update();
            }
        }));
    }
}
