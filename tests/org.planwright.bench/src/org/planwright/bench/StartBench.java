package org.planwright.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.paint.Theme;

/** Times the real product from its launch until a bar's colour is on the screen. */
final class StartBench {
    private static final int RUNS = 3;
    private static final int LOOK_MILLIS = 40;
    /** The first bars of the test plan lie here. */
    private static final Rectangle WATCHED = new Rectangle(200, 100, 400, 300);

    private static final int BAR_PIXELS = 500;

    private StartBench() {}

    /** The first start makes the profile, and is not counted. */
    static Samples run(Path launcher, Path plan) throws IOException, AWTException {
        Robot robot = new Robot();
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i <= RUNS; i++) {
            ProcessBuilder builder = new ProcessBuilder(launcher.toString(), plan.toString()).inheritIO();
            builder.environment()
                    .put("PLANWRIGHT_HOME", plan.resolveSibling("profile").toString());
            long start = System.nanoTime();
            Process process = builder.start();
            while (!showsBars(robot)) {
                if (!process.isAlive()) {
                    throw new IOException("The product ended before it showed " + plan);
                }
                robot.delay(LOOK_MILLIS);
            }
            millis.add((System.nanoTime() - start) / 1e6);
            process.destroyForcibly().onExit().join();
            while (showsBars(robot)) {
                robot.delay(LOOK_MILLIS);
            }
        }
        return Samples.of(millis.subList(1, millis.size()));
    }

    private static boolean showsBars(Robot robot) {
        BufferedImage picture = robot.createScreenCapture(WATCHED);
        int[] pixels = picture.getRGB(0, 0, WATCHED.width, WATCHED.height, null, 0, WATCHED.width);
        return IntStream.of(pixels)
                        .filter(rgb -> (rgb & 0xFFFFFF) == Theme.DEFAULT_FILL.rgb())
                        .count()
                > BAR_PIXELS;
    }
}
