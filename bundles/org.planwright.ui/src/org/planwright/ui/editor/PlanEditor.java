package org.planwright.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.swt.IFocusService;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Palette;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Trees;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.plans.Failure;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.PlanInput;
import org.planwright.ui.plans.PlanSaveable;
import org.planwright.ui.plans.Saving;
import org.planwright.ui.profile.UserProfile;

/** Shows an {@link OpenPlan}. Several of these, in any windows, can show the same one. */
public final class PlanEditor extends EditorPart implements DocumentEditor, ISaveablesSource {
    public static final String ID = "org.planwright.ui.planEditor";
    /** Active while the chart itself has the focus, so that its plain keys never reach into a text field. */
    private static final String CHART_KEYS = "org.planwright.ui.chartKeys";

    private final Runnable follower = this::followLater;
    private final Runnable planFollower = this::followPlanLater;
    private final Palette palette = new Palette(follower);
    private final EditorSelection selection = new EditorSelection(this::chart);
    private final CommandStates commandStates = new CommandStates(this);
    private final List<Runnable> followers = new CopyOnWriteArrayList<>();
    private @Nullable Composite root;
    private @Nullable Composite page;

    private Optional<Failure> shownFailure = Optional.empty();
    private boolean following;
    private boolean planChanged = true;
    private boolean shownDirty;

    /** Opens the plan in the page, or brings its editor there to the front. */
    public static PlanEditor open(IWorkbenchPage page, OpenPlan plan) {
        try {
            return (PlanEditor) page.openEditor(new PlanInput(plan), ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof PlanInput)) {
            throw new PartInitException("Not a plan: " + input);
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        site.setSelectionProvider(selection);
    }

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        parent.setLayout(new FillLayout());
        plan().addListener(planFollower);
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        IPerspectiveListener turner = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage shown, IPerspectiveDescriptor perspective) {
                site().ifPresent(site -> site.pages().followPerspective());
            }
        };
        window.addPerspectiveListener(turner);
        parent.addDisposeListener(event -> window.removePerspectiveListener(turner));
        plan().attach();
        follow();
    }

    @Override
    public OpenPlan plan() {
        return ((PlanInput) getEditorInput()).plan();
    }

    @Override
    public Optional<ChartSite> site() {
        return page instanceof ChartPage shown && !shown.isDisposed() ? Optional.of(shown.site()) : Optional.empty();
    }

    public Optional<ChartCanvas> canvas() {
        return site().map(ChartSite::canvas);
    }

    public Optional<Chart> chart() {
        return canvas().map(ChartCanvas::chart);
    }

    /** Sets what is in view, in place of what is remembered. It waits for the plan to load. */
    public void firstLook(Consumer<Chart> look) {
        if (page instanceof ChartPage shown) {
            shown.firstLook(look);
        } else {
            followers.add(() -> firstLook(look));
        }
    }

    /** Runs the listener when the plan has loaded, or now, unless the control is gone by then. */
    public void whenLoaded(Control control, Consumer<Chart> listener) {
        chart().ifPresentOrElse(
                        listener,
                        () -> followers.add(() ->
                                chart().filter(chart -> !control.isDisposed()).ifPresent(listener)));
    }

    @Override
    public void refreshCommands() {
        commandStates.refresh();
    }

    @Override
    public void publishSelection() {
        selection.publish();
    }

    private void followPlanLater() {
        planChanged = true;
        followLater();
    }

    private void followLater() {
        Composite parent = root;
        if (!following && parent != null && !parent.isDisposed()) {
            following = true;
            parent.getDisplay().asyncExec(() -> {
                following = false;
                if (!parent.isDisposed()) {
                    follow();
                }
            });
        }
    }

    private void follow() {
        if (!(page instanceof ChartPage)
                && (page == null
                        || plan().document().isPresent()
                        || !plan().failure().equals(shownFailure))) {
            turnPage(Objects.requireNonNull(root));
        }
        if (page instanceof ChartPage shown) {
            if (planChanged) {
                planChanged = false;
                shown.showPlanState();
            }
            shown.showViewState();
        }
        if (!getPartName().equals(plan().name())) {
            setPartName(plan().name());
            firePropertyChange(PROP_INPUT);
        }
        if (shownDirty != isDirty()) {
            shownDirty = isDirty();
            firePropertyChange(PROP_DIRTY);
        }
        selection.publish();
        commandStates.refreshIfChanged();
    }

    private void turnPage(Composite parent) {
        Optional.ofNullable(page).ifPresent(Composite::dispose);
        shownFailure = plan().failure();
        page = plan().document()
                .<Composite>map(document -> new ChartPage(parent, this, document, palette))
                .orElseGet(() -> new WaitingPage(parent, plan(), getSite().getPage()));
        site().ifPresent(ChartSite::installCompanions);
        canvas().ifPresent(this::connect);
        site().ifPresent(site -> site.pages().followPerspective());
        planChanged = true;
        parent.layout(true, true);
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
    }

    private void connect(ChartCanvas canvas) {
        canvas.chart().onViewChange(follower);
        UserProfile.get().settings().onChange(canvas, planFollower);
        canvas.chart().onSelectionChange(selection::invalidate);
        selection.invalidate();

        MenuManager menu = new MenuManager();
        canvas.setMenu(menu.createContextMenu(canvas));
        menu.addMenuListener(manager -> selection.publish());
        getSite().registerContextMenu(menu, selection);

        getSite().getService(IFocusService.class).addFocusTracker(canvas, CHART_KEYS);
        getSite().getService(IContextService.class).activateContext(CHART_KEYS, new Expression() {
            @Override
            public EvaluationResult evaluate(IEvaluationContext context) {
                return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_FOCUS_CONTROL_NAME) == canvas);
            }

            @Override
            public void collectExpressionInfo(ExpressionInfo info) {
                info.addVariableNameAccess(ISources.ACTIVE_FOCUS_CONTROL_NAME);
            }
        });
        followers.forEach(Runnable::run);
        followers.clear();
    }

    /** Adapts to the {@link WorkingTime} of the selection, for the calendars that drop down from date fields. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == WorkingTime.class && site().isPresent()
                ? type.cast(workingTime(site().orElseThrow()))
                : super.getAdapter(type);
    }

    private static WorkingTime workingTime(DocumentSite site) {
        Calendars calendars = site.document().calendars();
        return site.selection().lead().flatMap(Trees::rowOf).map(calendars::at).orElse(calendars.ofPlan());
    }

    @Override
    public void setFocus() {
        Optional.ofNullable(page).ifPresent(Composite::setFocus);
    }

    @Override
    public boolean isDirty() {
        return plan().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        new PlanSaveable((PlanInput) getEditorInput()).doSave(monitor);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return plan().document().isPresent();
    }

    @Override
    public void doSaveAs() {
        new Saving(plan(), getSite().getShell()).saveAs();
    }

    @Override
    public Saveable[] getSaveables() {
        return new Saveable[] {new PlanSaveable((PlanInput) getEditorInput())};
    }

    @Override
    public Saveable[] getActiveSaveables() {
        return getSaveables();
    }

    @Override
    public void dispose() {
        if (root != null) {
            Optional.ofNullable(page).ifPresent(Composite::dispose);
            plan().removeListener(planFollower);
            plan().detach();
        }
        super.dispose();
    }
}
