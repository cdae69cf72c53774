package org.planwright.ui.editor;

/** Something that another bundle adds to each plan editor, through {@code org.planwright.ui.editorParts}. */
public interface EditorCompanion {
    /** Called once the plan has loaded. The companion lives as long as the site's canvas. */
    void install(ChartSite site);
}
