package org.planwright.ui.properties.sections;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.planwright.ui.editor.DocumentEditor;

/** Gives the Properties view its page for a document's editor. */
public final class PropertyPages implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return type.cast(new PlanPropertyPage((DocumentEditor) adaptable));
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IPropertySheetPage.class};
    }
}
