package org.planwright.team.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.profile.ProfileFile;

/** The plans whose members this user sees beside their own. They are only read, in a Job, and never held open. */
public final class OtherPlans {
    private static final String KEY = "otherPlans";

    private final Control owner;
    private final ProfileFile remembered;
    private final List<Runnable> listeners = new ArrayList<>();
    private List<Agenda> agendas = List.of();
    private List<String> problems = List.of();

    OtherPlans(Control owner, ProfileFile remembered) {
        this.owner = owner;
        this.remembered = remembered;
    }

    public List<Agenda> agendas() {
        return agendas;
    }

    /** One sentence for each file that could not be read. */
    public List<String> problems() {
        return problems;
    }

    public boolean isEmpty() {
        return agendas.isEmpty() && problems.isEmpty();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void add(Path file) {
        remembered.set(
                KEY,
                Stream.concat(remembered.get(KEY).lines(), Stream.of(file.toString()))
                        .distinct()
                        .collect(Collectors.joining("\n")));
        reload();
    }

    public void clear() {
        remembered.set(KEY, "");
        show(List.of(), List.of());
    }

    public void reload() {
        String files = remembered.get(KEY);
        Display display = owner.getDisplay();
        if (!files.isEmpty()) {
            Job.create(Messages.get("others.reading"), (ICoreRunnable) monitor -> {
                        List<Agenda> read = new ArrayList<>();
                        List<String> failures = new ArrayList<>();
                        for (String file : files.lines().toList()) {
                            try {
                                read.add(Agenda.of(
                                        PlanFiles.read(Path.of(file), monitor).plan()));
                            } catch (PlanFileException | InvalidPathException failure) {
                                failures.add(String.valueOf(failure.getMessage()));
                            }
                        }
                        if (!display.isDisposed()) {
                            display.asyncExec(() -> {
                                if (!owner.isDisposed() && files.equals(remembered.get(KEY))) {
                                    show(read, failures);
                                }
                            });
                        }
                    })
                    .schedule();
        }
    }

    private void show(List<Agenda> read, List<String> failures) {
        agendas = read;
        problems = failures;
        listeners.forEach(Runnable::run);
    }
}
