package org.planwright.exchange.mpxj;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.planner.PlannerReader;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.assembly.Assembly;
import org.xml.sax.Attributes;

/** The files of GNOME Planner. */
public final class GnomePlannerReader extends MpxjReader {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd['T'HHmmss]['Z']").withResolverStyle(ResolverStyle.STRICT);

    @Override
    Project load(Path file, ReadOptions options, Assembly assembly, IProgressMonitor monitor)
            throws IOException, MPXJException {
        return new Project(
                read(XmlSkim.decode(file, options, assembly), new Skim(), new PlannerReader(), assembly, monitor));
    }

    private static final class Skim extends XmlSkim {
        private final Map<Integer, LocalDateTime> workStarts = new HashMap<>();
        private int level;

        @Override
        void opened(String name, Attributes attributes) {
            if (name.equals("task")) {
                census.task(++level);
                time(attributes, "start");
                time(attributes, "end");
                integer("percent-complete", text(attributes, "percent-complete"));
                time(attributes, "work-start")
                        .ifPresent(start -> workStarts.put(integer("id", text(attributes, "id")), start));
            } else if (name.equals("predecessor")) {
                census.links(1);
                integer("lag", text(attributes, "lag"));
            }
        }

        private static Optional<LocalDateTime> time(Attributes attributes, String name) {
            String value = text(attributes, name);
            try {
                return value.isEmpty() ? Optional.empty() : Optional.of(LocalDateTime.parse(value, TIME));
            } catch (DateTimeParseException e) {
                throw badDate(name, value);
            }
        }

        @Override
        void closed(String name, String text) {
            level -= name.equals("task") ? 1 : 0;
        }

        /** A task's start is when its predecessor ends. Planner shows the first working time after that. */
        @Override
        void repair(ProjectFile project) {
            for (Task task : project.getTasks()) {
                if (!task.getMilestone() && task.getStart() != null && task.getFinish() != null) {
                    LocalDateTime start = Optional.ofNullable(workStarts.get(task.getUniqueID()))
                            .orElseGet(() -> firstWork(task));
                    task.setStart(start.isBefore(task.getFinish()) ? start : task.getStart());
                }
                if (task.getPriority() != null && task.getPriority().getValue() == 0) {
                    task.setPriority(null);
                }
            }
        }

        private static LocalDateTime firstWork(Task task) {
            return task.getEffectiveCalendar() == null
                    ? task.getStart()
                    : task.getEffectiveCalendar().getNextWorkStart(task.getStart());
        }
    }
}
