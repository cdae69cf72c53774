package org.planwright.ui.workbench;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.planwright.ui.editor.Views;

/** The chart, with Properties and the lists at its right. Wide tables open under it. */
public final class PlanningPerspective implements IPerspectiveFactory {
    public static final String ID = "org.planwright.ui.planning";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        List<String> lists = List.of(IPageLayout.ID_OUTLINE, Views.HISTORY, Views.CONFLICTS);
        Views.arrange(layout, 0.58f, lists);
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
        lists.forEach(layout::addShowViewShortcut);
        layout.addPerspectiveShortcut(ID);
    }
}
