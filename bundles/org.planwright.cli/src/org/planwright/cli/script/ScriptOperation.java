package org.planwright.cli.script;

import org.planwright.core.document.PlanDocument;
import org.planwright.model.Element;

/** An operation of {@code edit} that another bundle adds. */
public interface ScriptOperation {
    /** Makes one change, and returns the element that it was about. */
    Element run(PlanDocument document, Request request);
}
