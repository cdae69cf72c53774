package org.planwright.ui.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page that another bundle adds beside the chart, through {@code org.planwright.ui.editorParts}. */
public interface EditorPage {
    /** Called when the page is first shown. */
    Control create(Composite parent, ChartSite site);
}
