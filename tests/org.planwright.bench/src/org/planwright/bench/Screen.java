package org.planwright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.gestures.Palette;
import org.planwright.core.document.PlanDocument;
import org.planwright.storage.Profile;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.profile.ProfileFiles;
import org.planwright.ui.profile.Settings;

/** A control in a real window, and the time from a change until the screen has it. */
final class Screen<C extends Control> implements AutoCloseable {
    private final Shell shell;
    private final C canvas;
    private int painted;

    static Screen<ChartCanvas> of(Display display, PlanDocument document) {
        Screen<ChartCanvas> screen = new Screen<>(
                display,
                shell -> new ChartCanvas(
                        shell, document, new Palette(() -> {}), new Settings(new ProfileFiles(Profile.home()))));
        screen.canvas.chart().navigation().showStart();
        return screen;
    }

    Screen(Display display, Function<Shell, C> maker) {
        shell = new Shell(display, SWT.NO_TRIM);
        canvas = maker.apply(shell);
        canvas.setBounds(0, 0, 1400, 860);
        canvas.addPaintListener(event -> painted++);
        shell.setBounds(0, 0, 1400, 860);
        shell.open();
        awaitPaint();
    }

    C canvas() {
        return canvas;
    }

    Samples frames(int warmUp, int runs, IntConsumer change) {
        return frames(warmUp, runs, change, () -> {});
    }

    /** The wait for the screen's next refresh is not work, and neither is the reset after each run. */
    Samples frames(int warmUp, int runs, IntConsumer change, Runnable reset) {
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < warmUp + runs; i++) {
            long start = System.nanoTime();
            change.accept(i);
            long idle = awaitPaint();
            // A round trip, so that the server has drawn what it was sent.
            shell.getDisplay().getCursorLocation();
            millis.add((System.nanoTime() - start - idle) / 1e6);
            reset.run();
        }
        return Samples.of(millis.subList(warmUp, millis.size()));
    }

    /** Returns the nanoseconds spent asleep. */
    long awaitPaint() {
        long idle = 0;
        for (int before = painted; painted == before; ) {
            if (!shell.getDisplay().readAndDispatch()) {
                long start = System.nanoTime();
                shell.getDisplay().sleep();
                idle += System.nanoTime() - start;
            }
        }
        return idle;
    }

    @Override
    public void close() {
        shell.dispose();
    }
}
