package org.planwright.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.planwright.chart.paint.Theme;
import org.planwright.core.edit.Following;
import org.planwright.model.values.Colour;
import org.planwright.ui.canvas.ChartSettings;

/** A second process of the built product on the same display. It is known only by what it shows. */
public final class OtherWorkbench implements AutoCloseable {
    public static final String LAUNCHER =
            System.getProperty("planwright.root") + "/releng/product/target/planwright/planwright";

    private static final int BAR_PIXELS = 200;

    /** A picture of the screen costs time that the other process needs. */
    private static final int LOOK_MILLIS = 200;

    private static final int GAP = 40;
    private static final int NEAR = 100;

    private final Hands hands = new Hands();
    private final Process process;
    private final Rectangle ours;

    /** It opens at the left, so our own window moves right. SWT cannot be sure to raise one window over another. */
    public OtherWorkbench(String user, Path plan, Path profile) throws IOException {
        Shell shell = Ui.get(() -> Workbench.window().getShell());
        int width = Ui.get(shell::getSize).x;
        int screenWidth = Ui.get(() -> Ui.display().getBounds().width);
        assumeTrue(screenWidth >= 2 * width + GAP, "The screen is too narrow for two workbenches; run without DISPLAY");
        Ui.run(() -> shell.setLocation(width + GAP, 0));
        Ui.await("our window to move", () -> shell.toDisplay(0, 0).x > width);
        ours = Ui.get(shell::getBounds);
        Files.createDirectories(profile);
        // Like our own, it is not to ask what moves along with a linked bar.
        Files.writeString(
                profile.resolve("settings.properties"), ChartSettings.FOLLOWING.key() + "=" + Following.NOTHING);
        ProcessBuilder builder = new ProcessBuilder(LAUNCHER, plan.toString(), "--user", user)
                .redirectErrorStream(true)
                .redirectOutput(profile.resolveSibling("other.log").toFile());
        builder.environment().put("PLANWRIGHT_HOME", profile.toString());
        process = builder.start();
    }

    /** Waits for a bar of this fill whose middle passes the test, and returns that. */
    public Point awaitBar(Colour fill, Predicate<Point> test) {

        return Ui.find("a bar in the other workbench", LOOK_MILLIS, () -> {
            assertTrue(process.isAlive(), "The other workbench has ended");
            BufferedImage picture = hands.screen();
            int width = picture.getWidth();
            int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
            int[] found = IntStream.range(0, pixels.length)
                    .filter(i -> (pixels[i] & 0xFFFFFF) == fill.rgb() && !ours.contains(i % width, i / width))
                    .toArray();
            if (found.length < BAR_PIXELS) {
                return Optional.empty();
            }
            return Optional.of(new Point(
                            middle(IntStream.of(found).map(i -> i % width)),
                            middle(IntStream.of(found).map(i -> i / width))))
                    .filter(test);
        });
    }

    private static int middle(IntStream positions) {
        IntSummaryStatistics range = positions.summaryStatistics();
        return (range.getMin() + range.getMax()) / 2;
    }

    /** Each step waits until the other workbench shows that it has taken the one before. */
    public void drag(Colour fill, Point from, int right) {
        Robot robot = hands.robot();
        hold(from, () -> {
            robot.mouseMove(from.x + right, from.y);
            awaitBar(fill, now -> Math.abs(now.x - from.x) > Math.abs(right) / 2);
        });
    }

    /** A click on a bar gives it the keyboard first. Returns the status of the process. */
    public int exit(Point bar) throws InterruptedException {
        hold(bar, () -> {});
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Q);
        return process.waitFor();
    }

    private void hold(Point bar, Runnable meanwhile) {
        Robot robot = hands.robot();
        long plain = accentNear(bar);
        robot.mouseMove(bar.x - 1, bar.y);
        robot.mouseMove(bar.x, bar.y);
        long hovered = awaitMoreAccent("the handles of the bar", bar, plain);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        try {
            awaitMoreAccent("the bar to be selected", bar, hovered);
            meanwhile.run();
        } finally {
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
    }

    private long awaitMoreAccent(String what, Point place, long before) {
        return Ui.find(what, LOOK_MILLIS, () -> Optional.of(accentNear(place)).filter(now -> now > before));
    }

    /** Handles and the frame of a selection have the accent colour. */
    private long accentNear(Point place) {
        int[] pixels = hands.screen().getRGB(place.x - NEAR, place.y - NEAR / 4, 2 * NEAR, NEAR / 2, null, 0, 2 * NEAR);
        return IntStream.of(pixels)
                .filter(rgb -> (rgb & 0xFFFFFF) == Theme.LIGHT.accent().rgb())
                .count();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
