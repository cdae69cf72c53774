package org.planwright.status.changes;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.change.Change;
import org.planwright.core.change.Operation;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.StatusDate;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ReadOptions;
import org.planwright.model.Plan;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.text.Messages;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.format.History;
import org.planwright.storage.session.PlanFiles;

/** Gets the states that a plan can be compared with. Both take time. */
public final class OtherStates {
    private OtherStates() {}

    /**
     * The plan as it was when a day began, or when it was made if that was later.
     *
     * @param copy is taken over
     * @param history the oldest change first
     * @throws Refusal if the history does not reach back so far
     */
    public static PlanFacts at(LocalDate day, Plan copy, List<Change> history, IProgressMonitor monitor) {
        ZoneId zone = ProductClock.INSTANCE.getZone();
        Instant dawn = day.atStartOfDay(zone).toInstant();
        // Edits that were made offline arrive late, so the times are not in order.
        List<Change> later = history.stream()
                .dropWhile(change -> change.time().isBefore(dawn))
                .toList();
        if (later.size() == history.size() && history.size() >= History.KEPT) {
            throw tooEarly(history.get(0), zone, null);
        }
        PlanDocument document = new PlanDocument(copy, "", ProductClock.INSTANCE);
        SubMonitor progress = SubMonitor.convert(monitor, later.size());
        for (int i = later.size() - 1; i >= 0; i--) {
            progress.split(1);
            if (later.get(i).operations().isEmpty()) {
                throw tooEarly(later.get(i), zone, null);
            }
            try {
                document.replay(Operation.inverse(later.get(i).operations()));
            } catch (Refusal misfit) {
                throw tooEarly(later.get(i), zone, misfit);
            }
        }
        return PlanFacts.of(document.release(), new StatusDate(day, false));
    }

    private static Refusal tooEarly(Change limit, ZoneId zone, @Nullable Refusal cause) {
        String sentence = Messages.get(
                "changes.tooEarly",
                new DateText(Locale.getDefault(Locale.Category.FORMAT))
                        .day(LocalDate.ofInstant(limit.time(), zone).plusDays(1)));
        return cause == null ? new Refusal(sentence) : new Refusal(sentence, cause);
    }

    /** A plan, or a file of any readable format. */
    public static PlanFacts in(Path file, @Nullable String password, IProgressMonitor monitor)
            throws PlanFileException {
        Plan plan = PlanFiles.isPlan(file)
                ? PlanFiles.read(file, password, monitor).plan()
                : Formats.read(file, ReadOptions.DETECT, monitor).asOpened();
        return PlanFacts.of(plan, new StatusDate(ProductClock.today(), false));
    }
}
