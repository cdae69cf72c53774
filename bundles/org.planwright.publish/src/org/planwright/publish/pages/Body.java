package org.planwright.publish.pages;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Surface;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/** What stands between the captions of pages. All sizes are in the pixels of the chart. */
public interface Body extends AutoCloseable {
    /** Less room than this, across or down, is refused. */
    int LEAST_ROOM = 48;

    Timing period();

    /**
     * The room that all of it needs on one page.
     *
     * @param narrow whether it will be widened to a ratio afterwards
     */
    Box whole(boolean narrow);

    /**
     * Breaks it into pages, and returns their number. It is called once.
     *
     * @throws Refusal if the room is too small
     */
    int layOut(Box first, Box others);

    /** Of so many pages, those that should be one. Pages of notes may follow them. */
    default int mainPages(int count) {
        return count;
    }

    /** Whether smaller text would give it room that it lacks, however many pages it has. */
    default boolean isCramped() {
        return false;
    }

    void paint(int page, Surface surface, IProgressMonitor monitor);

    /** Those to tell apart by hatching. The first is not hatched. */
    List<Colour> colours();

    default List<String> warnings() {
        return List.of();
    }

    @Override
    default void close() {}
}
