package org.planwright.ui.workbench;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The chart, with Properties and Outline at its right. */
public final class PlanningPerspective implements IPerspectiveFactory {
    public static final String ID = "org.planwright.ui.planning";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("properties", IPageLayout.RIGHT, 0.785f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROP_SHEET);
        layout.createFolder("lists", IPageLayout.BOTTOM, 0.58f, "properties").addView(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addPerspectiveShortcut(ID);
    }
}
