package org.planwright.team.ui;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Extensions;
import org.planwright.model.Schedule;
import org.planwright.storage.LocalSeal;
import org.planwright.storage.PlanSession;
import org.planwright.storage.Profile;
import org.planwright.storage.secrets.Protection;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Team;
import org.planwright.team.personal.BookingText;
import org.planwright.team.personal.PrivateTextStore;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.plans.OpenPlans;

/** The texts of this user's private bookings in one editor's plan. Only the personal document has them. */
public final class PrivateTexts {
    private final DocumentSite site;
    private final Map<String, BookingText> known = new HashMap<>();
    private Optional<PrivateTextStore> store = Optional.empty();

    /** Why there is no store. */
    private String problem = Messages.get("private.opening");

    /** That for which the store was last brought up to date. A change of passwords makes another. */
    private @Nullable LocalSeal prepared;

    private volatile LocalSeal seal = Protection.NONE;

    PrivateTexts(DocumentSite site) {
        this.site = site;
        Runnable follower = this::prepare;
        site.plan().addListener(follower);
        site.control().addDisposeListener(event -> site.plan().removeListener(follower));
        prepare();
    }

    /** Somebody who only draws charts gets no personal document. */
    private void prepare() {
        seal = site.plan().session().map(PlanSession::localSeal).orElse(seal);
        if (prepared != seal
                && Extensions.find(site.document().plan(), Team.class).isPresent()) {
            prepared = seal;
            OpenPlans plans = OpenPlans.get();
            plans.personal()
                    .whenCompleteAsync(
                            (personal, failure) -> {
                                if (failure == null) {
                                    use(personal, plans.uiThread());
                                } else {
                                    report(failure);
                                }
                            },
                            plans.uiThread());
        }
    }

    private void use(PlanSession personal, Executor uiThread) {
        PrivateTextStore opened =
                new PrivateTextStore(personal, site.document().plan().getId(), () -> seal);
        store = Optional.of(opened);
        Job.createSystem(Messages.get("private.job"), (ICoreRunnable) monitor -> {
                    try {
                        opened.bringUpToDate(Profile.home(), uiThread, monitor);
                        uiThread.execute(this::repaint);
                    } catch (IOException failure) {
                        uiThread.execute(() -> report(failure));
                    }
                })
                .schedule();
    }

    private void repaint() {
        if (!site.control().isDisposed()) {
            Point size = site.shell().getSize();
            site.shell().redraw(0, 0, size.x, size.y, true);
        }
    }

    /** Whoever has no use for private texts hears of it only on trying to write one. */
    private void report(Throwable failure) {
        problem = Messages.get("private.failed", failure.getMessage());
        if (!site.control().isDisposed()
                && Trees.allSchedules(site.document().plan()).stream().anyMatch(PrivateTexts::isPrivate)) {
            site.document().notice(problem);
        }
    }

    private static String key(Schedule schedule) {
        return Extensions.find(schedule, Booking.class)
                .map(Booking::getPrivateKey)
                .orElse("");
    }

    public static boolean isPrivate(Schedule schedule) {
        return !key(schedule).isEmpty();
    }

    private Optional<BookingText> own(Schedule schedule) {
        return isPrivate(schedule)
                ? Optional.ofNullable(known.computeIfAbsent(
                        key(schedule),
                        key -> store.flatMap(each -> each.find(key)).orElse(null)))
                : Optional.empty();
    }

    /** As this user may read it. */
    public BookingText of(Schedule schedule) {
        return own(schedule).orElse(new BookingText(schedule.getText(), schedule.getNotes()));
    }

    /**
     * Within an edit, or on a draft.
     *
     * @throws Refusal if it is somebody else's private booking, or the personal document is not to be had
     */
    public void write(Schedule schedule, BookingText text, boolean secret) {
        if (store.isEmpty() && (secret || isPrivate(schedule))) {
            // The next change of the plan tries again.
            prepared = null;
            throw new Refusal(problem);
        } else if (isPrivate(schedule) && own(schedule).isEmpty()) {
            throw new Refusal(Messages.get("booking.notYours"));
        } else if (secret) {
            BookingEdits.conceal(schedule, store.orElseThrow().add(text));
        } else {
            if (isPrivate(schedule)) {
                Teams.booking(schedule).setPrivateKey("");
            }
            schedule.setText(text.text());
            schedule.setNotes(text.notes());
        }
    }

    public void rename(Schedule schedule, String text) {
        write(schedule, new BookingText(text, of(schedule).notes()), isPrivate(schedule));
    }
}
