package org.planwright.ui.scheduling.calendars;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.model.HolidayRule;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Worked;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.editor.Strip;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.properties.form.Actions;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.styles.StyleFiles;
import org.planwright.ui.scheduling.text.Messages;

/**
 * The plan whose holiday rules this one borrows. The plan keeps a copy of them, so this looks at the file whenever the
 * editor comes into view, and offers to take over what has changed.
 */
public final class HolidayFile implements EditorCompanion {
    private @Nullable ChartSite installed;
    private @Nullable Strip offer;
    private int requests;

    @Override
    public void install(ChartSite site) {
        installed = site;
        IWorkbenchPage page = site.editor().getSite().getPage();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == site.editor()) {
                    look();
                }
            }
        };
        page.addPartListener(listener);
        PlanDocument document = site.document();
        PlanListener follower = delta -> {
            if (delta.touched().stream()
                    .anyMatch(slot -> slot.feature() == PlanPackage.Literals.PLAN__FILE_HOLIDAYS
                            || slot.feature() == PlanPackage.Literals.PLAN__HOLIDAY_FILE)) {
                look();
            }
        };
        document.addListener(follower);
        site.control().addDisposeListener(event -> {
            page.removePartListener(listener);
            document.removeListener(follower);
        });
        look();
    }

    private ChartSite site() {
        return Objects.requireNonNull(installed);
    }

    private Plan plan() {
        return site().document().plan();
    }

    private Optional<Path> file() {
        return site().plan().styles().locate(plan().getHolidayFile());
    }

    /** A file that cannot be read is no reason to bother the user: the copy serves. */
    private void look() {
        int request = ++requests;
        Display display = site().control().getDisplay();
        file().ifPresentOrElse(
                        file -> Job.createSystem(Messages.get("job.holidayFile"), (ICoreRunnable) monitor -> {
                                    Optional<List<HolidayRule>> rules = tryToRead(file, monitor);
                                    display.asyncExec(() -> {
                                        if (request == requests
                                                && !site().control().isDisposed()) {
                                            setOffered(rules.filter(inFile -> !CalendarEdits.isCurrent(plan(), inFile))
                                                            .isPresent()
                                                    && !site().plan().isReadOnly());
                                        }
                                    });
                                })
                                .schedule(),
                        () -> setOffered(false));
    }

    private static Optional<List<HolidayRule>> tryToRead(Path file, IProgressMonitor monitor) {
        try {
            return Optional.of(PlanFiles.read(file, monitor).plan().getHolidays());
        } catch (PlanFileException unreachable) {
            return Optional.empty();
        }
    }

    private void setOffered(boolean offered) {
        if (offered && offer == null) {
            Strip strip = new Strip(site());
            strip.addLink(Messages.get("file.take"), this::update);
            strip.addLink(Messages.get("file.later"), () -> strip.say(""));
            offer = strip;
        }
        Optional.ofNullable(offer)
                .ifPresent(strip -> strip.say(
                        offered ? Messages.get("file.changed", TextFit.oneLine(plan().getHolidayFile())) : ""));
    }

    private void update() {
        file().ifPresent(file -> use(file, plan().getHolidayFile()));
    }

    public void use(Path file) {
        if (site().plan().file().equals(Optional.of(file))) {
            throw new Refusal(Messages.get("file.itself"));
        }
        use(file, StyleFiles.nameFor(file, site().plan().file()));
    }

    private void use(Path file, String name) {
        Waiting.<List<HolidayRule>>withPassword(
                        site().shell(),
                        Messages.get("file.title"),
                        password -> monitor ->
                                PlanFiles.read(file, password, monitor).plan().getHolidays())
                .ifPresent(rules -> CalendarEdits.useFile(site().document(), name, rules));
    }

    /** It is a plan, so it gets an editor like this one. */
    private void edit() {
        file().ifPresent(file -> {
            PlanEditor editor = PlanEditor.open(
                    site().editor().getSite().getPage(), OpenPlans.get().of(file));
            editor.whenLoaded(
                    site().control(),
                    chart -> editor.site().ifPresent(other -> other.pages().show(CalendarPage.ID)));
        });
    }

    void addFields(Form<Worked> form) {
        String title = Messages.get("file.title");
        form.heading(title);
        Consumer<String> state = form.remark();
        form.onRefresh(all -> state.accept(
                plan().getHolidayFile().isEmpty()
                        ? Messages.get("file.none")
                        : Messages.get(
                                "file.used",
                                TextFit.oneLine(plan().getHolidayFile()),
                                plan().getFileHolidays().size())));
        Actions actions = new Actions(form);
        BooleanSupplier editable = form.subject()::isEditable;
        BooleanSupplier used = () -> !plan().getHolidayFile().isEmpty();
        actions.add(
                Messages.get("file.choose"),
                editable,
                () -> StyleFiles.choose(site().shell(), title, site().plan().file())
                        .ifPresent(this::use));
        actions.add(
                Messages.get("file.create"),
                editable,
                () -> StyleFiles.create(site().shell(), title, site().plan().file())
                        .ifPresent(this::use));
        actions.add(Messages.get("file.edit"), used, this::edit);
        actions.add(Messages.get("file.update"), () -> editable.getAsBoolean() && used.getAsBoolean(), this::update);
        actions.add(
                Messages.get("file.stop"),
                () -> editable.getAsBoolean() && used.getAsBoolean(),
                () -> CalendarEdits.useFile(site().document(), "", List.of()));
    }
}
