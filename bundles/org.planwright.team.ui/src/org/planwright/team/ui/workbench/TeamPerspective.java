package org.planwright.team.ui.workbench;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.Views;

/** The bookings, with Properties and the tray at their right. */
public final class TeamPerspective implements IPerspectiveFactory {
    public static final String ID = "org.planwright.team.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        Views.arrange(layout, 0.74f, List.of(ParkedView.ID, Views.HISTORY, Views.CONFLICTS));
    }

    /** Turns the editor to one of this perspective's pages, and its window to the perspective. */
    static void show(DocumentSite site, String page) {
        Views.turnTo(site.editor().getSite().getPage(), ID);
        site.pages().show(page);
    }
}
