package org.planwright.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.TabContents;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.planwright.ui.editor.PlanEditor;

/** The workbench's tabbed properties, with the tabs in a line above the fields, so that a narrow view is enough. */
public final class PlanPropertyPage extends TabbedPropertySheetPage {
    private final PlanEditor editor;
    private @Nullable Composite root;
    private @Nullable TabStrip tabs;

    public PlanPropertyPage(PlanEditor editor) {
        super(() -> PlanEditor.ID, false);
        this.editor = editor;
    }

    PlanEditor editor() {
        return editor;
    }

    @Override
    public void createControl(Composite parent) {
        Composite composite = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(composite);
        tabs = new TabStrip(composite, this::setSelectedTab);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(tabs);
        super.createControl(composite);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(super.getControl());
        hideTabList(super.getControl());
        addTabSelectionListener(tab -> showTabs());
        root = composite;
    }

    /** The framework has no switch for its list of tabs, which stands left of the scrolled fields. */
    private static void hideTabList(Control control) {
        if (control instanceof ScrolledComposite fields && fields.getLayoutData() instanceof FormData place) {
            if (place.left.control != null) {
                place.left.control.setVisible(false);
            }
            place.left = new FormAttachment(0);
        } else if (control instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(PlanPropertyPage::hideTabList);
        }
    }

    /** The Outline passes on the editor's selection, so the fields always show that one. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        super.selectionChanged(editor, editor.getSite().getSelectionProvider().getSelection());
        showTabs();
    }

    private void showTabs() {
        Optional.ofNullable(tabs).ifPresent(strip -> strip.show(List.of(getActiveTabs()), getSelectedTab()));
    }

    @Override
    public Control getControl() {
        return Objects.requireNonNullElseGet(root, super::getControl);
    }

    @Override
    public void setFocus() {
        TabContents tab = getCurrentTab();
        if (tab == null || !(tab.getSectionAtIndex(0) instanceof FieldSection<?> section) || !section.setFocus()) {
            getControl().setFocus();
        }
    }
}
