package org.planwright.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.planwright.ui.canvas.ChartCanvas;

/** The real mouse and keyboard. Each call returns when the workbench has received its input. */
public final class Hands {
    private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

    private static final int MOST_CLICKS = 10;

    private final Robot robot;

    /**
     * Tests get theirs from {@link Workbench}: a robot made before SWT has loaded GTK can load another version of it.
     */
    Hands() {
        try {
            robot = new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException("The tests need a display that takes generated input", e);
        }
    }

    /** During a drag of the system's own, in which no widget hears of the mouse. */
    public void carryTo(Point place) {
        robot.mouseMove(place.x, place.y);
        settle();
    }

    /** A jump into another widget tells it only that the pointer entered, so the last pixel is a move of its own. */
    public void moveTo(Point place) {
        robot.mouseMove(place.x - 1, place.y);
        settle();
        if (Ui.get(() -> Ui.display().getCursorControl() instanceof ChartCanvas)) {
            send(SWT.MouseMove, () -> robot.mouseMove(place.x, place.y));
        } else {
            robot.mouseMove(place.x, place.y);
            settle();
        }
    }

    public void press() {
        send(SWT.MouseDown, () -> robot.mousePress(LEFT));
    }

    public void release() {
        send(SWT.MouseUp, () -> robot.mouseRelease(LEFT));
    }

    public void click(Point place) {
        moveTo(place);
        press();
        release();
    }

    /** The system goes by the clock, so a stall between two clicks makes single ones. Another then follows. */
    public void doubleClick(Point place) {
        moveTo(place);
        AtomicInteger count = new AtomicInteger();
        for (int click = 0; click < MOST_CLICKS && count.get() != 2; click++) {
            send(SWT.MouseDown, event -> count.set(event.count), () -> {
                robot.mousePress(LEFT);
                robot.mouseRelease(LEFT);
            });
        }
        assertEquals(2, count.get(), "The system took no two clicks for a double-click");
    }

    /** Leaves the button down. */
    public void hold(Point from, Point to) {
        moveTo(from);
        press();
        moveTo(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        moveTo(to);
    }

    public void drag(Point from, Point to) {
        hold(from, to);
        release();
    }

    public void dragWithRightButton(Point from, Point to) {
        moveTo(from);
        send(SWT.MouseDown, () -> robot.mousePress(InputEvent.BUTTON3_DOWN_MASK));
        moveTo(to);
        send(SWT.MouseUp, () -> robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK));
    }

    /** Down for positive notches. */
    public void wheel(int notches) {
        send(SWT.MouseVerticalWheel, () -> robot.mouseWheel(notches));
    }

    /** Does something while a key of {@link KeyEvent} is down. */
    public void holding(int key, Runnable action) {
        robot.keyPress(key);
        try {
            action.run();
        } finally {
            robot.keyRelease(key);
            settle();
        }
    }

    /** Presses the keys of {@link KeyEvent} together, such as Ctrl and Z. */
    public void keys(int... keys) {
        for (int key : keys) {
            robot.keyPress(key);
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
        settle();
    }

    /** Letters, digits, spaces and hyphens. */
    public void type(String text) {
        for (char letter : text.toCharArray()) {
            int key = KeyEvent.getExtendedKeyCodeForChar(letter);
            keys(Character.isUpperCase(letter) ? new int[] {KeyEvent.VK_SHIFT, key} : new int[] {key});
        }
    }

    public void enter(String text) {
        type(text);
        keys(KeyEvent.VK_ENTER);
    }

    BufferedImage screen() {
        return robot.createScreenCapture(
                new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
    }

    Robot robot() {
        return robot;
    }

    /** Lets go of a button whose release no widget may get, as under a dialog or after a failed test. */
    public void rest() {
        robot.mouseRelease(LEFT);
        settle();
    }

    private void send(int eventType, Runnable input) {
        send(eventType, event -> {}, input);
    }

    private void send(int eventType, Consumer<Event> reader, Runnable input) {
        CompletableFuture<Boolean> arrived = new CompletableFuture<>();
        Listener witness = event -> {
            reader.accept(event);
            arrived.complete(true);
        };
        Ui.run(() -> Ui.display().addFilter(eventType, witness));
        try {
            input.run();
            Ui.result("an event of SWT's type " + eventType, arrived);
        } finally {
            Ui.run(() -> Ui.display().removeFilter(eventType, witness));
        }
        settle();
    }

    private void settle() {
        Toolkit.getDefaultToolkit().sync();
        Ui.settle();
    }
}
