package org.planwright.ui.editor;

/** A companion that needs no chart, and so suits any document. */
public interface DocumentCompanion extends EditorCompanion {
    /** Called once the document has loaded. The companion lives as long as the site's control. */
    void install(DocumentSite site);

    @Override
    default void install(ChartSite site) {
        install((DocumentSite) site);
    }
}
