package org.planwright.ui.editor;

import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.planwright.ui.plans.OpenPlan;

/** An editor of one document, whatever its pages show. Commands, views and Properties follow the one in front. */
public interface DocumentEditor extends IEditorPart {
    OpenPlan plan();

    /** Empty until the document is loaded. */
    Optional<? extends DocumentSite> site();

    /** Has menus and tool bars show this editor's state. */
    void refreshCommands();

    /** Tells the workbench of a new selection now, and not when the UI thread is next idle. */
    void publishSelection();
}
