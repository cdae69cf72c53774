package org.planwright.ui.editor;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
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

    /** Turns a window to a perspective. */
    public static void turnTo(IWorkbenchPage page, String perspective) {
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective));
    }

    /**
     * Puts Properties at the right of the editor, and keeps a place under the editor for wide tables.
     *
     * @param share of the height that Properties takes; the lists go under it, and cannot be closed
     */
    public static void arrange(IPageLayout layout, float share, List<String> lists) {
        layout.createFolder("properties", IPageLayout.RIGHT, 0.785f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROP_SHEET);
        IPlaceholderFolderLayout tables =
                layout.createPlaceholderFolder("tables", IPageLayout.BOTTOM, 0.72f, layout.getEditorArea());
        List.of(DEADLINES, PROBLEMS).forEach(tables::addPlaceholder);
        IFolderLayout folder = layout.createFolder("lists", IPageLayout.BOTTOM, share, "properties");
        for (String view : lists) {
            folder.addView(view);
            layout.getViewLayout(view).setCloseable(false);
        }
    }
}
