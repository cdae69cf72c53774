package org.planwright.ui.plans;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.document.PlanDocument;
import org.planwright.model.ColourRule;
import org.planwright.model.Favourite;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.text.Messages;

/**
 * The colour rules and favourite shapes that a plan offers: its own, then those of the files that it or the user names.
 */
public final class PlanStyles {
    private final OpenPlan plan;
    private final OpenPlans owner;
    private final Runnable onChange;
    private Sources wanted = new Sources(List.of(), List.of());
    private Borrowed borrowed = new Borrowed(List.of(), List.of(), List.of());
    private long request;

    private record Sources(List<Path> colourRules, List<Path> favourites) {}

    private record Borrowed(List<ColourRule> colourRules, List<Favourite> favourites, List<String> problems) {}

    PlanStyles(OpenPlan plan, OpenPlans owner, Runnable onChange) {
        this.plan = plan;
        this.owner = owner;
        this.onChange = onChange;
    }

    public List<ColourRule> colourRules() {
        return Stream.concat(model().flatMap(own -> own.getColourRules().stream()), borrowed().colourRules().stream())
                .toList();
    }

    public List<Favourite> favourites() {
        return Stream.concat(model().flatMap(own -> own.getFavourites().stream()), borrowed().favourites().stream())
                .toList();
    }

    /** One sentence for each file that could not be read. */
    public List<String> problems() {
        return borrowed().problems();
    }

    /** Where a file that the plan names is. Empty for no name, or a relative one in a plan that has no folder yet. */
    public Optional<Path> locate(String name) {
        try {
            Path path = Path.of(name.replace('\\', '/'));
            return name.isBlank()
                    ? Optional.empty()
                    : path.isAbsolute()
                            ? Optional.of(path)
                            : plan.file().map(file -> file.resolveSibling(path).normalize());
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    /** Reads the files again, in the background. */
    public void reload() {
        Sources sources = wanted;
        long mine = ++request;
        Job.createSystem(Messages.get("job.styles"), (ICoreRunnable) monitor -> {
                    Borrowed read = read(sources, monitor);
                    owner.uiThread().execute(() -> {
                        if (request == mine) {
                            borrowed = read;
                            onChange.run();
                        }
                    });
                })
                .schedule();
    }

    private Stream<Plan> model() {
        return plan.document().stream().map(PlanDocument::plan);
    }

    private Borrowed borrowed() {
        Sources sources = new Sources(
                locate(model().map(Plan::getColourRulesFile)),
                locate(Stream.concat(
                        model().map(Plan::getFavouritesFile),
                        owner.profile()
                                .settings()
                                .get(GeneralSettings.FAVOURITES_FILES)
                                .lines())));
        if (!sources.equals(wanted)) {
            wanted = sources;
            reload();
        }
        return borrowed;
    }

    private List<Path> locate(Stream<String> names) {
        return names.filter(name -> !name.isEmpty())
                .flatMap(name -> locate(name).stream())
                .filter(file -> !plan.file().equals(Optional.of(file)))
                .distinct()
                .toList();
    }

    private static Borrowed read(Sources sources, IProgressMonitor monitor) {
        Borrowed read = new Borrowed(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Stream.concat(sources.colourRules().stream(), sources.favourites().stream())
                .distinct()
                .forEach(file -> {
                    try {
                        Plan other = PlanFiles.read(file, monitor).plan();
                        if (sources.colourRules().contains(file)) {
                            read.colourRules().addAll(EcoreUtil.copyAll(other.getColourRules()));
                        }
                        if (sources.favourites().contains(file)) {
                            read.favourites().addAll(EcoreUtil.copyAll(other.getFavourites()));
                        }
                    } catch (PlanFileException failure) {
                        read.problems().add(Messages.get("notice.styles", failure.getMessage()));
                    }
                });
        return read;
    }
}
