package org.planwright.ui.properties.styles;

import java.util.stream.Stream;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;
import org.planwright.ui.editor.PlanEditor;

/** Has a plan read its files of styles again when its editor comes back into view, as they may have been edited. */
public final class StyleRefresh implements EditorCompanion {
    @Override
    public void install(ChartSite site) {
        IWorkbenchPage page = site.editor().getSite().getPage();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == site.editor()) {
                    site.plan().styles().reload();
                }
            }
        };
        page.addPartListener(listener);
        site.canvas().addDisposeListener(event -> page.removePartListener(listener));
    }

    static void everywhere() {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(editor -> editor.getEditor(false))
                .filter(PlanEditor.class::isInstance)
                .map(editor -> ((PlanEditor) editor).plan())
                .distinct()
                .forEach(plan -> plan.styles().reload());
    }
}
