package org.planwright.ui.workbench;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.planwright.ui.editor.Views;

/** The chart, with Properties and the lists at its right. Wide tables open under it. */
public final class PlanningPerspective implements IPerspectiveFactory {
    public static final String ID = "org.planwright.ui.planning";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("properties", IPageLayout.RIGHT, 0.785f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROP_SHEET);
        Views.keepPlaceForTables(layout);

        IFolderLayout lists = layout.createFolder("lists", IPageLayout.BOTTOM, 0.58f, "properties");
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
        for (String view : List.of(IPageLayout.ID_OUTLINE, Views.HISTORY, Views.CONFLICTS)) {
            lists.addView(view);
            layout.getViewLayout(view).setCloseable(false);
            layout.addShowViewShortcut(view);
        }
        layout.addPerspectiveShortcut(ID);
    }
}
