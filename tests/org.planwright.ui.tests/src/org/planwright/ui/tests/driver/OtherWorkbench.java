package org.planwright.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.planwright.model.values.Colour;

/** A second process of the built product on the same display. It is known only by what it shows. */
public final class OtherWorkbench implements AutoCloseable {
    private static final int BAR_PIXELS = 200;

    /** A picture of the screen costs time that the other process needs. */
    private static final int LOOK_MILLIS = 200;

    private static final int GAP = 40;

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
        Path launcher = Path.of(System.getProperty("planwright.root"), "releng/product/target/planwright/planwright");
        ProcessBuilder builder = new ProcessBuilder(launcher.toString(), "--user", user, plan.toString())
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

    /** Returns where the bar then stands. */
    public Point drag(Colour fill, Point from, int right) {
        hands.robot().mouseMove(from.x - 1, from.y);
        hands.robot().mouseMove(from.x, from.y);
        hands.robot().mousePress(InputEvent.BUTTON1_DOWN_MASK);
        hands.robot().mouseMove(from.x + right, from.y);
        hands.robot().mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        return awaitBar(fill, now -> Math.abs(now.x - from.x) > Math.abs(right) / 2);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
