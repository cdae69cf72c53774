package org.planwright.ui.properties.sections;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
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
import org.planwright.ui.editor.DocumentEditor;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.properties.form.Scrolling;

/** The workbench's tabbed properties, with the tabs in a line above the fields, so that a narrow view is enough. */
public final class PlanPropertyPage extends TabbedPropertySheetPage {
    private final DocumentEditor editor;
    /** The framework would open a memo on Links because that was once chosen for a row. */
    private final Map<Set<EClass>, String> chosenTabs = new HashMap<>();

    private Set<EClass> kinds = Set.of();
    private @Nullable Composite root;
    private @Nullable TabStrip tabs;
    private @Nullable ScrolledComposite scrolled;

    public PlanPropertyPage(DocumentEditor editor) {
        super(() -> PlanEditor.ID, false);
        this.editor = editor;
    }

    DocumentEditor editor() {
        return editor;
    }

    @Override
    public void createControl(Composite parent) {
        Composite composite = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(composite);
        tabs = new TabStrip(composite, id -> {
            chosenTabs.put(kinds, id);
            setSelectedTab(id);
        });
        GridDataFactory.fillDefaults().grab(true, false).applyTo(tabs);
        super.createControl(composite);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(super.getControl());
        hideTabList(super.getControl());
        addTabSelectionListener(tab -> showTabs());
        root = composite;
        // The view passes a selection on only while its source is the active part.
        ISelectionProvider source = editor.getSite().getSelectionProvider();
        ISelectionChangedListener follower = event -> {
            if (editor.getSite().getPage().getActivePart() != editor) {
                selectionChanged(editor, event.getSelection());
            }
        };
        source.addSelectionChangedListener(follower);
        composite.addDisposeListener(event -> source.removeSelectionChangedListener(follower));
    }

    /** The framework has no switch for its list of tabs, which stands left of the scrolled fields. */
    private void hideTabList(Control control) {
        if (control instanceof ScrolledComposite fields && fields.getLayoutData() instanceof FormData place) {
            if (place.left.control != null) {
                place.left.control.setVisible(false);
            }
            place.left = new FormAttachment(0);
            fields.setShowFocusedControl(true);
            scrolled = fields;
        } else if (control instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(this::hideTabList);
        }
    }

    /** The framework's own would not let sentences wrap to the width of the view. */
    @Override
    public void resizeScrolledComposite() {
        Optional.ofNullable(scrolled).ifPresent(Scrolling::fit);
    }

    /** The Outline passes on the editor's selection, so the fields always show that one. */
    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        Selected selected = Selected.of(editor.getSite().getSelectionProvider().getSelection());
        super.selectionChanged(editor, new StructuredSelection(selected));
        if (!selected.kinds().equals(kinds)) {
            kinds = selected.kinds();
            Stream.of(getActiveTabs())
                    .findFirst()
                    .ifPresent(first -> setSelectedTab(chosenTabs.getOrDefault(kinds, first.getId())));
        }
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
