package org.planwright.ui.workbench;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.outline.PlanOutlinePage;

/** Gives the Outline view its page for a plan editor. */
public final class PageFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return type.cast(new PlanOutlinePage((PlanEditor) adaptable));
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
