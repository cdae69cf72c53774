package org.planwright.ui.properties.styles;

import java.util.stream.Stream;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.planwright.ui.editor.DocumentCompanion;
import org.planwright.ui.editor.DocumentEditor;
import org.planwright.ui.editor.DocumentSite;

/** Has a plan read its files of styles again when its editor comes back into view, as they may have been edited. */
public final class StyleRefresh implements DocumentCompanion {
    @Override
    public void install(DocumentSite site) {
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
        site.control().addDisposeListener(event -> page.removePartListener(listener));
    }

    static void everywhere() {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(editor -> editor.getEditor(false))
                .filter(DocumentEditor.class::isInstance)
                .map(editor -> ((DocumentEditor) editor).plan())
                .distinct()
                .forEach(plan -> plan.styles().reload());
    }
}
