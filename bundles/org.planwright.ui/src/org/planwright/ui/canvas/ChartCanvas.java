package org.planwright.ui.canvas;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Insertions;
import org.planwright.chart.gestures.Mouse;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.gestures.Selections;
import org.planwright.chart.paint.ChartPainter;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.Following;
import org.planwright.ui.profile.Settings;

/** Shows a document as row tree, ruler and chart, and lets the user draw on it. */
public final class ChartCanvas extends Canvas {
    private final Fonts fonts = new Fonts(getDisplay());
    private final Bubble bubble = new Bubble(this, Colours.theme(getDisplay()));
    private final ChartSettings settings;
    private final Chart chart;
    private final Insertions insertions;
    private final CanvasPrompts prompts;
    private final Mouse mouse;
    private final ScrollBars scrollBars;
    private final SpokenChart spoken;
    private Theme theme = Colours.theme(getDisplay());

    private boolean following;
    private @Nullable Menu rulerMenu;

    public ChartCanvas(Composite parent, PlanDocument document, Palette palette, Settings settings) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        chart = new Chart(document, fonts, ProductClock.INSTANCE, Locale.getDefault(Locale.Category.FORMAT));
        this.settings = new ChartSettings(settings);
        prompts = new CanvasPrompts(this, settings);
        insertions = new Insertions(chart, palette, prompts);
        mouse = new Mouse(insertions);
        scrollBars = new ScrollBars(this, chart);
        // Detecting a drag holds a press back until the mouse has moved, and the gestures do that themselves.
        setDragDetect(false);
        // GTK complains of scroll bars in a control that has no size yet.
        setSize(100, 100);
        // Bars that lie over the content would take clicks meant for it.
        setScrollbarsMode(SWT.NONE);
        new MouseInput(this, mouse);
        new KeyInput(this, mouse);

        PlanListener follower = new Follower();
        document.addListener(follower);
        chart.onViewChange(this::viewChanged);
        followSettings();
        settings.onChange(this, this::followSettings);
        addListener(SWT.Resize, event -> chart.viewport().resize(getClientArea().width, getClientArea().height));
        addPaintListener(event -> ChartPainter.paint(chart, new SwtSurface(event.gc, fonts), theme));
        spoken = new SpokenChart(this, chart);
        addDisposeListener(event -> {
            document.removeListener(follower);
            chart.close();
            fonts.dispose();
        });
    }

    private void followSettings() {
        theme = settings.theme(Colours.theme(getDisplay()));
        chart.showing().setOptions(settings.chartOptions());
    }

    /**
     * Asks what is to move with a linked schedule. A remembered answer is given without asking, unless that is wished.
     */
    public Following.Question followQuestion(boolean askAgain) {
        return prompts.followQuestion(askAgain);
    }

    public Chart chart() {
        return chart;
    }

    public SpokenChart spoken() {
        return spoken;
    }

    public Insertions insertions() {
        return insertions;
    }

    /** Enter while no field is open. False unless it goes on to another line of a project's table. */
    public boolean enter() {
        boolean taken = isFocusControl() && prompts.lines().takesEnter();
        if (taken) {
            prompts.lines().enter();
        }
        return taken;
    }

    /** The workbench's Select All finds this method by its name. */
    public void selectAll() {
        new Selections(chart).all();
    }

    /** Runs an edit. If it is refused, the reason appears beside the selection. */
    public void attempt(Runnable edit) {
        attempt(nearSelection(), edit);
    }

    private Box nearSelection() {
        return TextSlot.ofSelection(chart)
                .flatMap(slot -> slot.box(chart))
                .orElse(Box.around(chart.viewport().canvas().centre(), 0));
    }

    void attempt(Box near, Runnable edit) {
        bubble.hide();
        try {
            edit.run();
        } catch (Refusal refusal) {
            bubble.show(refusal.getMessage(), near);
        }
    }

    CanvasPrompts prompts() {
        return prompts;
    }

    /** Ends a drag without its edit, before a command changes the plan under it. */
    public void cancelGesture() {
        mouse.cancel();
    }

    public void setRulerMenu(Menu menu) {
        rulerMenu = menu;
    }

    @Nullable
    Menu menuAt(Spot spot) {
        return chart.hit(spot) instanceof Hit.OnRuler ? rulerMenu : getMenu();
    }

    public Fonts fonts() {
        return fonts;
    }

    public Theme theme() {
        return theme;
    }

    public Bubble bubble() {
        return bubble;
    }

    private final class Follower implements PlanListener {
        @Override
        public void changed(Delta delta) {
            scrollBars.include(delta);
            mouse.refresh();
        }

        @Override
        public void noticed(String sentence) {
            // It comes unasked, so it keeps away from where the user is working.
            Box canvas = chart.viewport().canvas();
            bubble.tell(sentence, new Box(canvas.left() + 8, canvas.bottom(), 0, 0));
        }
    }

    /** The controls follow later, once for many changes, and never from inside the document's notification. */
    private void viewChanged() {
        redraw();
        if (!following) {
            following = true;
            getDisplay().asyncExec(() -> {
                following = false;
                if (!isDisposed()) {
                    scrollBars.update();
                    prompts.place();
                    spoken.follow();
                }
            });
        }
    }
}
