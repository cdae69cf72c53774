package org.planwright.cli.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.Contributions;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Element;

/** Runs lines of JSON on one document, on that document's thread. */
public final class Script {
    private final PlanDocument document;

    /** The element that each undo step was about, by the position in the history that the step leads to. */
    private final Map<Long, String> subjects = new HashMap<>();

    public Script(PlanDocument document) {
        this.document = document;
    }

    /**
     * Returns the id of the element that the line was about.
     *
     * @throws Refusal and the plan is as it was
     */
    public String run(String line) {
        Request request = Request.parse(line);
        Edits edits = new Edits(document, request);
        return switch (request.string("op")) {
            case "addRow" -> remember(edits.addRow());
            case "addSchedule" -> remember(edits.addSchedule());
            case "addTask" -> remember(edits.addTask());
            case "addBaseline" -> remember(edits.addBaseline());
            case "addLink" -> remember(edits.addLink());
            case "addMemo" -> remember(edits.addMemo());
            case "set" -> remember(edits.set());
            case "move" -> remember(edits.move());
            case "delete" -> remember(edits.delete());
            case "undo" -> undo(request);
            case "redo" -> redo(request);
            default -> remember(added(request).run(document, request));
        };
    }

    private String remember(Element subject) {
        subjects.putIfAbsent(document.history().position(), subject.getId());
        return subject.getId();
    }

    private String undo(Request request) {
        request.allowNothing();
        String subject = subject();
        if (!document.undo()) {
            throw new Refusal(Messages.get("undo.nothing"));
        }
        return subject;
    }

    private String redo(Request request) {
        request.allowNothing();
        if (!document.redo()) {
            throw new Refusal(Messages.get("redo.nothing"));
        }
        return subject();
    }

    private String subject() {
        return subjects.getOrDefault(
                document.history().position(), document.plan().getId());
    }

    private static ScriptOperation added(Request request) {
        List<IConfigurationElement> all =
                Contributions.declared(Additions.POINT, "operation").toList();
        return all.stream()
                .filter(each -> request.string("op").equals(each.getAttribute("name")))
                .findFirst()
                .map(each -> Contributions.create(each, ScriptOperation.class))
                .orElseThrow(() -> request.wrong(
                        "op",
                        Messages.get(
                                "kind.operation",
                                all.stream()
                                        .map(each -> each.getAttribute("name") + ", ")
                                        .collect(Collectors.joining()))));
    }
}
