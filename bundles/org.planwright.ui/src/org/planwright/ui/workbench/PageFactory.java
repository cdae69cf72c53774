package org.planwright.ui.workbench;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.outline.PlanOutlinePage;
import org.planwright.ui.properties.PlanPropertyPage;

/** Gives the Properties and Outline views their pages for a plan editor. */
public final class PageFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        PlanEditor editor = (PlanEditor) adaptable;
        return type.cast(type == IPropertySheetPage.class ? new PlanPropertyPage(editor) : new PlanOutlinePage(editor));
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IPropertySheetPage.class, IContentOutlinePage.class};
    }
}
