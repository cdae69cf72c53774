package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.planwright.app.WorkbenchLauncher;
import org.planwright.cli.WorkbenchRequest;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;

/** The benchmarks that run inside the product, with its launcher, its window and its views. */
public final class ProductBench implements IApplication {
    static final String TEAM = "team";

    private final Table table = new Table();
    private final Set<Part> parts = EnumSet.allOf(Part.class);

    /** Naming some after the size runs those alone, as for a profile. */
    private enum Part {
        FRAMES,
        HARD,
        BULK,
        COLLEAGUE,
        IMPORT,
        SCHEDULING,
        DURABLE
    }

    /** The work is the number of rows of the plan of that name in the folder, or {@link #TEAM}. */
    static void launch(Path launcher, Path folder, String work, Table table) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        launcher.toString(),
                        "-application",
                        "org.planwright.bench.inProduct",
                        folder.toAbsolutePath().toString(),
                        work)
                .inheritIO();
        command.environment()
                .put("PLANWRIGHT_HOME", folder.resolve("profile-" + work).toString());
        if (command.start().waitFor() != 0) {
            throw new IOException("The benchmarks in the product failed");
        }
        table.read(folder.resolve(work + ".tsv"));
    }

    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Path folder = Path.of(arguments[0]);
        if (arguments.length > 2) {
            parts.retainAll(Stream.of(arguments).skip(2).map(Part::valueOf).toList());
        }
        if (arguments[1].equals(TEAM)) {
            Display display = new Display();
            TeamBench.run(display, table);
            display.dispose();
        } else {
            measurePlan(folder, Integer.parseInt(arguments[1]));
        }
        table.write(folder.resolve(arguments[1] + ".tsv"));
        return EXIT_OK;
    }

    private void measurePlan(Path folder, int size) throws IOException {
        Path plan = folder.resolve(size + "." + PlanFiles.EXTENSION);
        Path shared = SharedWriter.sharedPlan(folder, size);
        CompletableFuture<Void> done = CompletableFuture.runAsync(ProductBench::awaitWorkbench)
                .thenRunAsync(
                        () -> measure(plan, shared),
                        work -> Display.getDefault().asyncExec(work));
        WorkbenchLauncher.run(new WorkbenchRequest(List.of(), null, "Aiko"));
        done.join();
        if (parts.contains(Part.IMPORT)) {
            ImportBench.read(folder, table);
        }
        if (parts.contains(Part.SCHEDULING)) {
            RollUpBench.run(size, table);
            SchedulingBench.run(size, table);
        }
        if (parts.contains(Part.DURABLE)) {
            DurableEditBench.run(folder, size, table);
        }
    }

    private static void awaitWorkbench() {
        while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    private void measure(Path plan, Path shared) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        try {
            Screen<ChartCanvas> screen = open(page, plan);
            if (parts.contains(Part.FRAMES)) {
                FrameBench.run(screen, table);
            }
            if (parts.contains(Part.HARD)) {
                new HardViewBench(screen, table).run();
            }
            if (parts.contains(Part.BULK)) {
                BulkBench.run(screen, table);
            }
            page.closeAllEditors(false);
            if (parts.contains(Part.COLLEAGUE)) {
                ColleagueBench.run(open(page, shared), shared, table);
            }
        } finally {
            page.closeAllEditors(false);
            PlatformUI.getWorkbench().close();
        }
    }

    /** The window grows until the chart alone has the size that is measured. */
    private static Screen<ChartCanvas> open(IWorkbenchPage page, Path plan) {
        PlanEditor editor = PlanEditor.open(page, OpenPlans.get().of(plan));
        Shell shell = page.getWorkbenchWindow().getShell();
        Screen.await(shell.getDisplay(), () -> editor.canvas().isPresent());
        Screen<ChartCanvas> screen = new Screen<>(editor.canvas().orElseThrow());
        screen.awaitPaint();
        for (Point has = screen.canvas().getSize();
                has.x < Screen.WIDTH || has.y < Screen.HEIGHT;
                has = screen.canvas().getSize()) {
            shell.setBounds(0, 0, shell.getSize().x + Screen.WIDTH - has.x, shell.getSize().y + Screen.HEIGHT - has.y);
            screen.awaitPaint();
        }
        return screen;
    }

    @Override
    public void stop() {
        // It ends by itself.
    }
}
