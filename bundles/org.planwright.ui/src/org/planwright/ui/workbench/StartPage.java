package org.planwright.ui.workbench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.text.Icon;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** What a window shows while it has no plan: New, Open, the example and the recent plans. */
public final class StartPage extends EditorPart {
    public static final String ID = "org.planwright.ui.startPage";

    private static final String NEW_PLANS = "org.planwright.ui.newPlans";

    private @Nullable Composite root;

    /** All start pages are equal, so a window has at most one. It does not return after a restart. */
    private static final class Input extends PlatformObject implements IEditorInput {
        private static final Input THE_ONE = new Input();

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icon.PLAN.descriptor();
        }

        @Override
        public String getName() {
            return Messages.get("start.name");
        }

        @Override
        public String getToolTipText() {
            return getName();
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }
    }

    public static void open(IWorkbenchPage page) {
        try {
            page.openEditor(Input.THE_ONE, ID);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus());
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        Theme theme = Colours.theme(parent.getDisplay());
        Composite page = new Composite(parent, SWT.NONE);
        page.setBackground(Colours.toSwt(theme.paper()));
        page.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(64, 48)
                .spacing(24, 10)
                .applyTo(page);
        ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), page);
        FontDescriptor bold = JFaceResources.getDialogFontDescriptor().withStyle(SWT.BOLD);

        heading(page, Messages.get("start.title"), resources.create(bold.increaseHeight(14)), 0);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(note(page, Messages.get("start.motto")));
        heading(page, Messages.get("start.begin"), resources.create(bold.increaseHeight(2)), 24);
        addNewPlans(page, resources);
        entry(
                page,
                resources.create(Icon.OPEN.descriptor()),
                Messages.get("start.open"),
                Messages.get("start.openNote"),
                () -> FileChoice.toOpen(page.getShell())
                        .forEach(file -> show(OpenPlans.get().of(file))));
        entry(
                page,
                resources.create(Icon.PLAN.descriptor()),
                Messages.get("start.example"),
                Messages.get("start.exampleNote"),
                () -> show(OpenPlans.get().example()));
        heading(page, Messages.get("start.recent"), resources.create(bold.increaseHeight(2)), 24);
        List<Path> recent = UserProfile.get().recent().list();
        for (Path file : recent) {
            entry(
                    page,
                    resources.create(Icon.PLAN.descriptor()),
                    String.valueOf(file.getFileName()),
                    String.valueOf(file.getParent()),
                    () -> show(OpenPlans.get().of(file)));
        }
        if (recent.isEmpty()) {
            GridDataFactory.fillDefaults().span(2, 1).applyTo(note(page, Messages.get("start.noRecent")));
        }
        root = page;
    }

    /** Features offer their kinds of plan as commands of one category. Those of this bundle come first. */
    private void addNewPlans(Composite page, ResourceManager resources) {
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands"))
                .filter(command -> NEW_PLANS.equals(command.getAttribute("categoryId")))
                .sorted(Comparator.comparing(command ->
                        !NEW_PLANS.startsWith(command.getContributor().getName() + ".")))
                .forEach(command -> entry(
                        page,
                        resources.create(Objects.requireNonNullElse(
                                getSite()
                                        .getService(ICommandImageService.class)
                                        .getImageDescriptor(command.getAttribute("id")),
                                Icon.NEW.descriptor())),
                        command.getAttribute("name"),
                        command.getAttribute("description"),
                        () -> SafeRunner.run(() -> getSite()
                                .getService(IHandlerService.class)
                                .executeCommand(command.getAttribute("id"), null))));
    }

    private void show(OpenPlan plan) {
        PlanEditor.open(getSite().getPage(), plan);
    }

    private static void heading(Composite page, String text, Font font, int spaceAbove) {
        Label label = new Label(page, SWT.NONE);
        label.setText(text);
        label.setFont(font);
        label.setForeground(Colours.toSwt(Colours.theme(page.getDisplay()).ink()));
        GridDataFactory.fillDefaults().span(2, 1).indent(0, spaceAbove).applyTo(label);
    }

    private static Label note(Composite page, String text) {
        Label label = new Label(page, SWT.NONE);
        label.setText(Terms.literal(text));
        label.setForeground(Colours.toSwt(Colours.theme(page.getDisplay()).quietInk()));
        return label;
    }

    private static void entry(Composite page, Image image, String text, String note, Runnable action) {
        ImageHyperlink link = new ImageHyperlink(page, SWT.NONE);
        link.setImage(image);
        link.setText(text);
        link.textSpacing = 8;
        link.setForeground(Colours.toSwt(Colours.theme(page.getDisplay()).accent()));
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
        note(page, note);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new NoPropertiesPage()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        Optional.ofNullable(root).ifPresent(Composite::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // There is nothing to save.
    }

    @Override
    public void doSaveAs() {
        // There is nothing to save.
    }
}
