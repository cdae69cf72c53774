package org.planwright.ui.tests.driver;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.TypedListener;

/**
 * What the workbench holds at one moment, counted by kind: SWT's resources, widgets, the listeners on them, and
 * threads. The threads of pools are left out, as they come and go by themselves.
 */
public record Holdings(Map<String, Long> counts) {
    private static final Pattern POOLED = Pattern.compile("Worker-.*|ForkJoinPool.*|process reaper.*|EventAdmin.*");
    /** The platform adds one each time the area of the views comes back after its last view was closed. */
    private static final String PLATFORMS_LEAK = ".SashRenderer";

    private static final int LAST_EVENT_TYPE = 60;

    /** Resources count from now on, or no longer. */
    public static void track(boolean on) {
        Ui.run(() -> Ui.display().setTracking(on));
    }

    /** Call it on the UI thread. */
    public static Holdings now() {
        Stream<String> resources = Stream.of(Ui.display().getDeviceData().objects)
                .filter(each -> each instanceof Resource && !(each instanceof Color))
                .map(each -> each.getClass().getSimpleName());
        Stream<String> widgets = Stream.of(Ui.display().getShells())
                .flatMap(Holdings::tree)
                .flatMap(control -> Stream.concat(Stream.of(control.getClass().getName()), listeners(control)));
        Stream<String> threads = Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(POOLED.asMatchPredicate().negate())
                .map(name -> "thread " + name.replaceAll("\\d", ""));
        return new Holdings(Stream.of(resources, widgets, threads)
                .flatMap(each -> each)
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting())));
    }

    private static Stream<Control> tree(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Holdings::tree)
                        : Stream.empty());
    }

    private static Stream<String> listeners(Control control) {
        return IntStream.rangeClosed(1, LAST_EVENT_TYPE)
                .boxed()
                .flatMap(type -> Stream.of(control.getListeners(type)).map(listener -> "listener " + owner(listener)))
                .filter(kind -> !kind.endsWith(PLATFORMS_LEAK));
    }

    /** The kinds of which there are now more than before, beyond a tolerance. */
    public List<String> grownSince(Holdings before, int tolerance) {
        return counts.keySet().stream()
                .filter(kind -> counts.get(kind) > before.counts.getOrDefault(kind, 0L) + tolerance)
                .map(kind -> kind + ": " + before.counts.getOrDefault(kind, 0L) + " → " + counts.get(kind))
                .toList();
    }

    private static String owner(Listener listener) {
        Object code = listener instanceof TypedListener typed ? typed.getEventListener() : listener;
        return code.getClass().getName().replaceFirst("\\$\\$Lambda.*", "");
    }
}
