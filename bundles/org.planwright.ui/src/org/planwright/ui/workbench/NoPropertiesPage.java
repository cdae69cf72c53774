package org.planwright.ui.workbench;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.planwright.ui.text.Messages;

/** What the Properties view shows beside the start page, in place of an empty table. */
final class NoPropertiesPage extends MessagePage implements IPropertySheetPage {
    NoPropertiesPage() {
        setMessage(Messages.get("start.noProperties"));
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        // The start page has no selection.
    }
}
