package org.planwright.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.planwright.core.totals.StatusDate;
import org.planwright.ui.text.Messages;

/** The chart and the other pages of an editor, one of which is in front. */
public final class Pages {
    /** The id of the chart's own page. */
    public static final String CHART = "org.planwright.ui.chart";

    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final Map<String, Control> controls = new HashMap<>();
    private final Map<String, EditorPage> made = new HashMap<>();
    private final PlanEditor editor;
    private final List<Runnable> listeners = new ArrayList<>();
    private String front = CHART;
    private boolean project;

    /** @param perspective empty for a page that all have */
    record Name(String id, String label, String perspective, boolean forProjects) {}

    Pages(Composite stack, Control chart, PlanEditor editor) {
        this.stack = stack;
        this.editor = editor;
        controls.put(CHART, chart);
        layout.topControl = chart;
        stack.setLayout(layout);
    }

    private String perspective() {
        return Optional.ofNullable(editor.getSite().getPage().getPerspective())
                .map(IPerspectiveDescriptor::getId)
                .orElse("");
    }

    /** Those of the window's perspective, and the one in front. */
    List<Name> names() {
        return all().stream()
                .filter(name -> isInFront(name.id())
                        || (name.perspective().isEmpty() || name.perspective().equals(perspective()))
                                && (!name.forProjects() || isProject()))
                .toList();
    }

    private boolean isProject() {
        return editor.plan()
                .document()
                .filter(document -> StatusDate.isFollowedIn(document.plan()))
                .isPresent();
    }

    /** The plan may have become a project, or ceased to be one. */
    void followPlan() {
        if (project != isProject()) {
            project = !project;
            listeners.forEach(Runnable::run);
        }
    }

    /** Turns to the first page of the window's perspective, or else away from one of another. */
    void followPerspective() {
        boolean common = all().stream()
                .anyMatch(name -> isInFront(name.id()) && name.perspective().isEmpty());
        show(all().stream()
                .filter(name -> !name.forProjects()
                        && !name.perspective().isEmpty()
                        && name.perspective().equals(perspective()))
                .map(Name::id)
                .findFirst()
                .orElse(common ? front : CHART));
    }

    private static List<Name> all() {
        return Stream.concat(
                        Stream.of(new Name(CHART, Messages.get("page.chart"), "", false)),
                        EditorParts.of("page").stream()
                                .map(page -> new Name(
                                        page.getAttribute("id"),
                                        page.getAttribute("label"),
                                        Objects.toString(page.getAttribute("perspective"), ""),
                                        Boolean.parseBoolean(page.getAttribute("forProjects")))))
                .toList();
    }

    void onTurn(Runnable listener) {
        listeners.add(listener);
    }

    public boolean isInFront(String id) {
        return front.equals(id);
    }

    public void show(String id) {
        if (!controls.containsKey(id)) {
            EditorParts.of("page").stream()
                    .filter(page -> id.equals(page.getAttribute("id")))
                    .forEach(page -> SafeRunner.run(() -> {
                        EditorPage added = (EditorPage) page.createExecutableExtension("class");
                        controls.put(id, added.create(stack, editor.site().orElseThrow()));
                        made.put(id, added);
                    }));
        }
        if (controls.containsKey(id) && !isInFront(id)) {
            front = id;
            layout.topControl = controls.get(id);
            stack.layout();
            editor.setFocus();
            editor.refreshCommands();
        }
        listeners.forEach(Runnable::run);
    }

    /** The added page that is in front, if it is of the type. */
    public <T> Optional<T> inFront(Class<T> type) {
        return Optional.ofNullable(made.get(front)).filter(type::isInstance).map(type::cast);
    }

    Control front() {
        return layout.topControl;
    }
}
