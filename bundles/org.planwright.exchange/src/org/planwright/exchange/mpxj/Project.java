package org.planwright.exchange.mpxj;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectFile;
import org.planwright.model.values.Colour;

/**
 * What MPXJ read, and how to understand it.
 *
 * @param datesOnly whether the file has no times of day, so that a finish at midnight means the whole of that day
 * @param restore turns a text of MPXJ's into the file's own
 */
record Project(ProjectFile file, boolean datesOnly, UnaryOperator<String> restore, Extras extras) {
    /**
     * What MPXJ has no place for.
     *
     * @param colours by the unique id of the task
     * @param baselineNames from number 1 on
     */
    record Extras(Map<Integer, Colour> colours, List<String> baselineNames) {
        static final Extras NONE = new Extras(Map.of(), List.of());
    }

    Project(ProjectFile file) {
        this(file, false, UnaryOperator.identity(), Extras.NONE);
    }

    /** A name or a note as the plan keeps it. */
    String text(@Nullable String read) {
        return read == null
                ? ""
                : restore.apply(read).replace("\r\n", "\n").replace('\r', '\n').stripTrailing();
    }
}
