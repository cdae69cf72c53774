package org.planwright.ui.scheduling.outlook;

import java.time.Duration;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Display;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.scheduling.Copying;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;
import org.planwright.ui.scheduling.text.Messages;

/**
 * Keeps a chart's timetable up to date. The plan is copied on the UI thread in slices, and the copy worked on in a job.
 */
public final class TimetableUpdater implements EditorCompanion {
    private static final Duration PAUSE = Duration.ofMillis(100);

    /** Rows or links; a few milliseconds of work. */
    private static final int SLICE = 5000;

    /** A plan that keeps changing is then copied in one go. */
    private static final int MOST_RESTARTS = 5;

    @Override
    public void install(ChartSite site) {
        new Runs(site).start();
    }

    /** One runs at a time. Changes made meanwhile lead to one more. */
    private static final class Runs {
        private final ChartSite site;
        private final Display display;
        private final Throttler later;
        private int restarts;
        private boolean running;
        private boolean outdated = true;

        Runs(ChartSite site) {
            this.site = site;
            display = site.control().getDisplay();
            later = new Throttler(display, PAUSE, this::run);
        }

        void start() {
            PlanDocument document = site.document();
            PlanListener follower = delta -> {
                outdated = true;
                later.throttledAsyncExec();
            };
            document.addListener(follower);
            site.control().addDisposeListener(event -> document.removeListener(follower));
            later.throttledAsyncExec();
        }

        private void run() {
            if (running || !outdated || site.control().isDisposed()) {
                return;
            }
            running = true;
            outdated = false;
            copy(new Copying(site.document().plan(), site.document().calendars()));
        }

        private void copy(Copying copying) {
            if (outdated || site.control().isDisposed()) {
                running = false;
                restarts++;
                later.throttledAsyncExec();
                return;
            }
            // A timer, unlike asyncExec, lets input and painting go first.
            copying.advance(restarts < MOST_RESTARTS ? SLICE : Integer.MAX_VALUE)
                    .ifPresentOrElse(this::work, () -> display.timerExec(1, () -> copy(copying)));
        }

        private void work(Network network) {
            restarts = 0;
            Job.createSystem(Messages.get("job.timetable"), (ICoreRunnable) monitor -> {
                        Timetable timetable = Timetable.asDrawn(network);
                        if (!display.isDisposed()) {
                            display.asyncExec(() -> arrived(timetable));
                        }
                    })
                    .schedule();
        }

        private void arrived(Timetable timetable) {
            running = false;
            if (!site.control().isDisposed()) {
                site.chart().setTimetable(timetable);
            }
            if (outdated) {
                later.throttledAsyncExec();
            }
        }
    }
}
