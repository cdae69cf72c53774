package org.planwright.team.ui;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.words.Names;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.team.agenda.Entry;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Clash;
import org.planwright.team.bookings.Clashes;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.bookings.SeriesEdits;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Changes bookings as the user asks, with the questions that this raises. */
public record BookingActions(TeamSite team) {
    private static final int MOST_CLASHES = 6;

    /**
     * Whether the user wants them in spite of their clashes.
     *
     * @throws Refusal if an exclusive member is taken
     */
    public boolean confirm(Collection<BookingRequest> wishes, Set<Schedule> moving) {
        Clashes finder = new Clashes(team.agenda(), moving);
        List<Clash> clashes = wishes.stream()
                .flatMap(wish -> finder.of(wish).stream())
                .distinct()
                .toList();
        clashes.stream().filter(Clash::forbids).findFirst().ifPresent(taken -> {
            throw new Refusal(taken.text());
        });
        return clashes.isEmpty()
                || MessageDialog.open(
                                MessageDialog.WARNING,
                                team.site().shell(),
                                Messages.get("clash.title"),
                                Terms.literal(text(clashes)),
                                SWT.NONE,
                                Messages.get("clash.anyway"),
                                IDialogConstants.CANCEL_LABEL)
                        == 0;
    }

    public static String text(List<Clash> clashes) {
        return clashes.stream()
                .limit(MOST_CLASHES)
                .map(Clash::text)
                .collect(Collectors.joining(
                        "\n",
                        "",
                        clashes.size() > MOST_CLASHES
                                ? "\n" + Messages.get("clash.more", clashes.size() - MOST_CLASHES)
                                : ""));
    }

    /** Empty if the user cancels. */
    private Optional<SeriesEdits.Reach> reach(Schedule schedule, String question) {
        if (SeriesEdits.reached(team.document().index(), schedule, SeriesEdits.Reach.ALL)
                        .size()
                < 2) {
            return Optional.of(SeriesEdits.Reach.ONE);
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                team.site().shell(),
                Messages.get("series.title"),
                question,
                SWT.NONE,
                (Messages.get("series.reaches") + "|" + IDialogConstants.CANCEL_LABEL).split("\\|"));
        return Stream.of(SeriesEdits.Reach.values())
                .filter(each -> each.ordinal() == answer)
                .findFirst();
    }

    public void move(Entry entry, BookingRequest wish) {
        (entry.takesTime() ? reach(entry.schedule(), Messages.get("series.move")) : Optional.of(SeriesEdits.Reach.ONE))
                .map(reach -> SeriesEdits.moves(team.document().index(), entry, wish, reach))
                .filter(moves -> confirm(moves.values(), moves.keySet()))
                .ifPresent(moves -> BookingEdits.move(team.document(), moves));
    }

    /** Books copies of the models, and selects them. */
    public void copy(Map<Schedule, BookingRequest> copies) {
        if (confirm(copies.values(), Set.of())) {
            List<Schedule> made = new ArrayList<>();
            team.document()
                    .editExactly(
                            Messages.get("change.copy", Names.of(copies.keySet())),
                            () -> copies.forEach((model, wish) ->
                                    made.add(BookingEdits.book(team.document(), BookingEdits.copy(model), wish))));
            team.site().selection().set(made);
        }
    }

    public void rename(Schedule schedule, String text) {
        reach(schedule, Messages.get("series.rename"))
                .ifPresent(reach -> ElementEdits.update(
                        team.document(),
                        SeriesEdits.reached(team.document().index(), schedule, reach),
                        Messages.get("field.text"),
                        each -> team.texts().rename(each, text)));
    }

    public void delete(List<Schedule> schedules) {
        (schedules.size() > 1
                        ? Optional.of(schedules)
                        : reach(schedules.get(0), Messages.get("series.delete"))
                                .map(reach ->
                                        SeriesEdits.reached(team.document().index(), schedules.get(0), reach)))
                .ifPresent(going -> BookingEdits.delete(team.document(), going));
    }

    /** Asks first where that takes bookings along. */
    public void deleteMembers(List<Row> rows) {
        int count = rows.stream().mapToInt(row -> Trees.allItems(row).size()).sum();
        if (count == 0
                || MessageDialog.openConfirm(
                        team.site().shell(),
                        Messages.get("member.deleteTitle"),
                        Terms.literal(Messages.get("member.delete", Names.of(rows), count)))) {
            MemberEdits.delete(team.document(), rows);
        }
    }
}
