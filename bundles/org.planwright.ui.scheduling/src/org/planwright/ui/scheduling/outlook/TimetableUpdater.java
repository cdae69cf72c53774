package org.planwright.ui.scheduling.outlook;

import java.util.Optional;
import java.util.function.Supplier;
import org.planwright.core.scheduling.Copying;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;
import org.planwright.ui.editor.Recalculation;
import org.planwright.ui.scheduling.text.Messages;

/** Keeps a chart's timetable up to date. */
public final class TimetableUpdater implements EditorCompanion {
    /** Rows or links; a few milliseconds of work. */
    private static final int SLICE = 5000;

    @Override
    public void install(ChartSite site) {
        new Recalculation<>(site.document(), site.control(), new Passes(site)).resume();
    }

    private record Passes(ChartSite site) implements Recalculation.Steps<Network, Timetable> {
        @Override
        public String name() {
            return Messages.get("job.timetable");
        }

        @Override
        public Supplier<Optional<Network>> startCopy() {
            Copying copying =
                    new Copying(site.document().plan(), site.document().calendars());
            return () -> copying.advance(SLICE);
        }

        @Override
        public Timetable work(Network network) {
            return Timetable.asDrawn(network);
        }

        @Override
        public void arrived(Timetable timetable) {
            site.chart().setTimetable(timetable);
        }
    }
}
