package org.planwright.ui.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that needs no chart, and so suits any document. */
public interface DocumentPage extends EditorPage {
    /** Called when the page is first shown. */
    Control create(Composite parent, DocumentSite site);

    @Override
    default Control create(Composite parent, ChartSite site) {
        return create(parent, (DocumentSite) site);
    }
}
