package org.planwright.ui.exchange.printing;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.progress.IProgressService;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.Printable;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.exchange.PlanCopies;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.profile.ProfileFiles;
import org.planwright.ui.profile.UserProfile;

/** A copy of what an editor shows, with its set-up. It lays out pages for one thread at a time. */
final class Printout {
    private final Supplier<Printable> maker;
    private final Optional<Timing> onScreen;
    private final String profileName;
    private final Path proposal;
    private final Optional<PlanCaptions> captions;
    private SetUp setUp;
    private @Nullable Printable printable;
    private @Nullable PrintedPages last;

    /** Something done with pages. */
    interface Work<T> {
        T run(PrintedPages pages, IProgressMonitor monitor) throws PlanFileException;
    }

    private Printout(DocumentSite site, PrintSource source, Plan copy) {
        Function<Plan, Printable> making = source.printable(site.plan().name());
        maker = () -> making.apply(copy);
        onScreen = source.periodOnScreen();
        profileName = ProfileFiles.nameFor("print/" + source.setUpName(), copy);
        Properties stored = UserProfile.get().files().read(profileName);
        captions = source instanceof ChartSource ? Optional.of(new PlanCaptions(site, stored)) : Optional.empty();
        SetUp read = SetUp.read(stored);
        setUp = captions.map(PlanCaptions::atFirst).map(read::with).orElse(read);
        proposal = site.plan()
                .file()
                .map(file ->
                        file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")))
                .orElseGet(() -> FileChoice.lastFolder()
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(site.plan()
                                .name()
                                .replaceFirst("\\.\\w+$", "")
                                .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", " ")
                                .strip()));
    }

    static boolean isPossible(DocumentSite site) {
        return site instanceof ChartSite
                || site.pages().inFront(PrintSource.class).isPresent();
    }

    /** Of the page in front, where that {@link #isPossible}. Empty if the user cancels. */
    static Optional<Printout> of(DocumentSite site) {
        PrintSource source =
                site.pages().inFront(PrintSource.class).orElseGet(() -> new ChartSource(((ChartSite) site).chart()));
        IProgressService progress = site.editor().getSite().getService(IProgressService.class);
        try {
            return Optional.of(new Printout(
                    site,
                    source,
                    PlanCopies.of(site.document(), (fork, cancelable, work) -> progress.busyCursorWhile(work))));
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        } catch (InvocationTargetException failure) {
            throw new IllegalStateException(failure.getCause());
        }
    }

    SetUp setUp() {
        return setUp;
    }

    void setSetUp(SetUp changed) {
        setUp = changed;
        Properties stored = changed.written();
        captions.ifPresent(each -> each.writeOwn(stored));
        UserProfile.get().files().write(profileName, stored);
    }

    /** Empty for a sheet, whose texts are all in the profile. */
    Optional<PlanCaptions> captions() {
        return captions;
    }

    /** When the set-up is closed, so that all its typing is one edit. */
    void keepCaptions() {
        captions.ifPresent(each -> {
            each.keep(setUp.settings());
            setSetUp(setUp);
        });
    }

    PrintSettings settings() {
        return setUp.inForce(onScreen);
    }

    Optional<Timing> onScreen() {
        return onScreen;
    }

    /** Where a file would go, without an extension. */
    Path proposal() {
        return proposal;
    }

    /** Not for the UI thread. The pages are kept while the settings stay the same. */
    synchronized <T> T with(PrintSettings settings, Work<T> work, IProgressMonitor monitor) throws PlanFileException {
        Printable made = Objects.requireNonNullElseGet(printable, maker);
        printable = made;
        PrintedPages pages = last;
        if (pages == null || !pages.settings().equals(settings)) {
            Optional.ofNullable(pages).ifPresent(PrintedPages::close);
            last = null;
            pages = new PrintedPages(made, settings);
            last = pages;
        }
        return work.run(pages, monitor);
    }

    /**
     * Waits for the work, with progress and cancel. Empty if the user cancels.
     *
     * @throws Refusal with what went wrong
     */
    <T> Optional<T> await(Shell shell, PrintSettings settings, String task, Work<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            // The workbench shows no progress of its own over a dialog.
            new ProgressMonitorDialog(shell).run(true, true, monitor -> {
                try {
                    result.set(with(
                            settings, work, SubMonitor.convert(monitor, task, 1).split(1)));
                } catch (PlanFileException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            return Optional.of(result.get());
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof PlanFileException || e.getCause() instanceof Refusal
                    ? new Refusal(String.valueOf(e.getCause().getMessage()), e)
                    : new IllegalStateException(e.getCause());
        }
    }
}
