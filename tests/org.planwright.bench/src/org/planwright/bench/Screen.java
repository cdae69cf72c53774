package org.planwright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** A control in a real window, and the time from a change until the screen has it. */
final class Screen<C extends Control> {
    static final int WIDTH = 1400;
    static final int HEIGHT = 860;

    private final C canvas;
    private int painted;

    Screen(C canvas) {
        this.canvas = canvas;
        canvas.addPaintListener(event -> painted++);
    }

    /** In a window of its own. */
    static <C extends Control> Screen<C> alone(Display display, Function<Shell, C> maker) {
        Shell shell = new Shell(display, SWT.NO_TRIM);
        Screen<C> screen = new Screen<>(maker.apply(shell));
        screen.canvas.setBounds(0, 0, WIDTH, HEIGHT);
        shell.setBounds(0, 0, WIDTH, HEIGHT);
        shell.open();
        screen.awaitPaint();
        return screen;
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
            canvas.getDisplay().getCursorLocation();
            millis.add((System.nanoTime() - start - idle) / 1e6);
            reset.run();
        }
        return Samples.of(millis.subList(warmUp, millis.size()));
    }

    /** Returns the nanoseconds spent asleep. */
    long awaitPaint() {
        int before = painted;
        canvas.redraw();
        return await(canvas.getDisplay(), () -> painted > before);
    }

    /** Handles events until the condition holds, and returns the nanoseconds spent asleep. */
    static long await(Display display, BooleanSupplier condition) {
        long idle = 0;
        while (!condition.getAsBoolean()) {
            if (!display.readAndDispatch()) {
                long start = System.nanoTime();
                display.sleep();
                idle += System.nanoTime() - start;
            }
        }
        return idle;
    }
}
