package org.planwright.ui.editor;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** The views that go with a plan editor. */
public final class Views {
    public static final String HISTORY = "org.planwright.ui.history";
    public static final String CONFLICTS = "org.planwright.ui.conflicts";

    public static final String DEADLINES = "org.planwright.ui.deadlines";
    public static final String PROBLEMS = "org.planwright.ui.problems";

    private Views() {}

    public static void show(IWorkbenchPage page, String id) {
        try {
            page.showView(id);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** Wide tables open under the editor. */
    public static void keepPlaceForTables(IPageLayout layout) {
        IPlaceholderFolderLayout tables =
                layout.createPlaceholderFolder("tables", IPageLayout.BOTTOM, 0.72f, layout.getEditorArea());
        List.of(DEADLINES, PROBLEMS).forEach(tables::addPlaceholder);
    }
}
