package org.planwright.ui.properties.sections;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.change.Change;
import org.planwright.core.change.Operation;
import org.planwright.model.Schedule;
import org.planwright.ui.colleagues.Byline;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.properties.text.Messages;

/**
 * Says who created a schedule and who last changed it. The latter is looked up in the history, in the background:
 * stored in the schedule, it would make any two edits of it a conflict.
 */
final class Authors {
    private final DocumentSite site;
    private final Consumer<String> line;
    private String shownId = "";
    private long request;
    private Optional<Job> search = Optional.empty();

    Authors(DocumentSite site, Consumer<String> line) {
        this.site = site;
        this.line = line;
    }

    void show(List<Schedule> schedules) {
        long mine = ++request;
        search.ifPresent(Job::cancel);
        if (schedules.size() != 1) {
            shownId = "";
            line.accept("");
            return;
        }
        String id = schedules.get(0).getId();
        String creator = schedules.get(0).getCreatedBy();
        if (!id.equals(shownId)) {
            shownId = id;
            line.accept(describe(creator, Optional.empty()));
        }
        List<Change> history = site.plan().history();
        Display display = site.control().getDisplay();
        Job job = Job.createSystem(Messages.get("job.authors"), (ICoreRunnable) monitor -> {
            Optional<Change> last = lastChange(history, id, monitor);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (request == mine) {
                        line.accept(describe(creator, last));
                    }
                });
            }
        });
        search = Optional.of(job);
        job.schedule();
    }

    private static Optional<Change> lastChange(List<Change> history, String id, IProgressMonitor monitor) {
        for (int i = history.size() - 1; i >= 0 && !monitor.isCanceled(); i--) {
            if (history.get(i).operations().stream().anyMatch(operation -> concerns(operation, id))) {
                return Optional.of(history.get(i));
            }
        }
        return Optional.empty();
    }

    /** Attaching or removing a document changes the schedule too. */
    private static boolean concerns(Operation operation, String id) {
        return operation.elementId().equals(id)
                || operation instanceof Operation.Create create
                        && create.place().parentId().equals(id)
                || operation instanceof Operation.Delete delete
                        && delete.place().parentId().equals(id);
    }

    private String describe(String creator, Optional<Change> last) {
        return Stream.concat(
                        Stream.of(creator)
                                .filter(name -> !name.isBlank())
                                .map(name -> Messages.get("authors.created", TextFit.oneLine(name))),
                        last.stream()
                                .map(change -> Messages.get(
                                        "authors.changed", Byline.of(change.author(), change.time(), site))))
                .collect(Collectors.joining("\n"));
    }
}
