package org.planwright.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.planwright.chart.paint.Theme;

/** Times a program from its launch until the colour of its bars is on the screen. */
record StartBench(ProcessBuilder command, Rectangle watched, int barColour) {
    private static final int RUNS = 3;
    private static final int LOOK_MILLIS = 40;
    private static final int PATIENCE_SECONDS = 60;
    private static final int BAR_PIXELS = 500;
    private static final int PLANNER_BLUE = 0x8DB6CD;

    static String planwright(Path launcher, Path plan) throws IOException, AWTException {
        ProcessBuilder command = new ProcessBuilder(launcher.toString(), plan.toString()).inheritIO();
        command.environment()
                .put("PLANWRIGHT_HOME", plan.resolveSibling("profile").toString());
        return new StartBench(command, new Rectangle(200, 100, 400, 300), Theme.DEFAULT_FILL.rgb()).run();
    }

    static String planner(Path plan) throws IOException, AWTException {
        ProcessBuilder command = new ProcessBuilder("planner", "--geometry=1400x860+0+0", plan.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("HOME", plan.toAbsolutePath().getParent().toString());
        return new StartBench(command, new Rectangle(200, 100, 800, 300), PLANNER_BLUE).run();
    }

    /** The first start makes the profile and, as it ends in the usual way, the caches. It is not counted. */
    private String run() throws IOException, AWTException {
        Robot robot = new Robot();
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i <= RUNS; i++) {
            long start = System.nanoTime();
            Process process = command.start();
            boolean shown = awaitBars(robot, process, start + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS));
            millis.add((System.nanoTime() - start) / 1e6);
            if (shown && i == 0) {
                exit(robot, process);
            }
            process.destroyForcibly().onExit().join();
            if (!shown) {
                return "over " + PATIENCE_SECONDS + " s";
            }
            while (showsBars(robot)) {
                robot.delay(LOOK_MILLIS);
            }
        }
        return Samples.of(millis.subList(1, millis.size())).seconds();
    }

    private static void exit(Robot robot, Process process) {
        robot.keyPress(KeyEvent.VK_CONTROL);
        robot.keyPress(KeyEvent.VK_Q);
        robot.keyRelease(KeyEvent.VK_Q);
        robot.keyRelease(KeyEvent.VK_CONTROL);
        process.onExit()
                .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private boolean awaitBars(Robot robot, Process process, long deadline) throws IOException {
        while (System.nanoTime() < deadline) {
            if (showsBars(robot)) {
                return true;
            }
            if (!process.isAlive()) {
                throw new IOException(command.command() + " ended before it showed the plan");
            }
            robot.delay(LOOK_MILLIS);
        }
        return false;
    }

    private boolean showsBars(Robot robot) {
        BufferedImage picture = robot.createScreenCapture(watched);
        int[] pixels = picture.getRGB(0, 0, watched.width, watched.height, null, 0, watched.width);
        return IntStream.of(pixels).filter(rgb -> (rgb & 0xFFFFFF) == barColour).count() > BAR_PIXELS;
    }
}
