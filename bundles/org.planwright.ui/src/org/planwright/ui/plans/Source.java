package org.planwright.ui.plans;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.change.Ids;
import org.planwright.core.document.PlanDocument;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.Ambiguity;
import org.planwright.model.Plan;
import org.planwright.storage.Access;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.copies.DailyCopies;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.text.Messages;

/** Where a plan comes from. Sources are called off the UI thread. */
@FunctionalInterface
interface Source {
    Loaded load(Access access, OpenPlans plans, IProgressMonitor monitor) throws IOException;

    /** A plan file, or a file of another program. Storage explains what is wrong with anything named like a plan. */
    static Source file(Path file) {
        return (access, plans, monitor) -> {
            if (PlanFiles.isPlan(file) || file.toString().endsWith("." + PlanFiles.EXTENSION)) {
                PlanSession session = PlanFiles.open(file, access, plans.uiThread(), monitor);
                return Loaded.of(session, keepDailyCopy(session, plans));
            }
            Imported imported = readAsking(file, ReadOptions.DETECT, plans, monitor);
            return untitled(imported.asOpened(), access, imported.report());
        };
    }

    private static Imported readAsking(Path file, ReadOptions options, OpenPlans plans, IProgressMonitor monitor)
            throws PlanFileException {
        try {
            return Formats.read(file, options, monitor);
        } catch (PlanFileException failure) {
            Ambiguity.Subject subject = Ambiguity.behind(failure).orElseThrow(() -> failure);
            ReadOptions answered = CompletableFuture.supplyAsync(
                            () -> ReadingQuestion.ask(
                                    PlatformUI.getWorkbench()
                                            .getModalDialogShellProvider()
                                            .getShell(),
                                    Messages.get("files.openTitle"),
                                    String.valueOf(file.getFileName()),
                                    subject,
                                    options),
                            plans.uiThread())
                    .join()
                    .orElseThrow(() -> failure);
            return readAsking(file, answered, plans, monitor);
        }
    }

    static Source made(OpenPlans.Maker maker) {
        return (access, plans, monitor) -> untitled(maker.make(monitor), access, null);
    }

    /** A copy of the example, under an id of its own. */
    static Source example() {
        return (access, plans, monitor) -> {
            String name = "store-opening." + PlanFiles.EXTENSION;
            try (InputStream in = FileLocator.openStream(
                    FrameworkUtil.getBundle(Source.class), IPath.fromPortableString(name), false)) {
                Plan plan = PlanFiles.read(in, Path.of(name), monitor).plan();
                plan.setId(Ids.random());
                return untitled(plan, access, null);
            }
        };
    }

    /** Returns a sentence if that failed. */
    private static @Nullable String keepDailyCopy(PlanSession session, OpenPlans plans) {
        try {
            if (session.readOnly().isEmpty()) {
                DailyCopies.keep(
                        session.file(),
                        () -> CompletableFuture.supplyAsync(session::history, plans.uiThread())
                                .join(),
                        ZoneId.systemDefault(),
                        plans.profile().settings().get(GeneralSettings.DAILY_COPIES));
            }
            return null;
        } catch (PlanFileException failure) {
            return Messages.get("notice.copyFailed", failure.getMessage());
        }
    }

    private static Loaded untitled(Plan plan, Access access, @Nullable ImportReport report) {
        return new Loaded(new PlanDocument(plan, access.author(), ProductClock.INSTANCE), null, report, null);
    }
}
