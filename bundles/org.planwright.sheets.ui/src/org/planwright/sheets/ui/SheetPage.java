package org.planwright.sheets.ui;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Delta;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanListener;
import org.planwright.model.Schedule;
import org.planwright.sheets.Look;
import org.planwright.sheets.Sheet;
import org.planwright.sheets.ui.text.Messages;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentPage;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.exchange.printing.PrintSource;
import org.planwright.ui.properties.form.PlanSubject;

/** A page with a line of tools above a sheet. It follows the plan, the selection and the clock. */
public abstract class SheetPage<S extends Sheet> implements DocumentPage, PrintSource {
    private static final int MINUTE_MILLIS = 60_000;

    private @Nullable Parts<S> parts;
    private String spoken = "";

    private record Parts<S extends Sheet>(DocumentSite site, Composite tools, SheetCanvas<S> canvas) {}

    protected abstract S layOut(Box room);

    /** Adds the tools, and listens to the canvas. */
    protected abstract void build(Composite tools);

    /** Has the tools show the present state. */
    protected abstract void showState();

    /** What a screen reader says. */
    protected abstract String describe();

    /** What to do next, said in place of a sheet without lines. */
    protected abstract String hint();

    /** What this user sees of a schedule on the screen. */
    protected String text(Schedule schedule) {
        return schedule.getText();
    }

    protected void everyMinute() {
        canvas().redraw();
    }

    @Override
    public final Control create(Composite parent, DocumentSite site) {
        Composite page = new Composite(parent, SWT.NONE) {
            @Override
            public boolean setFocus() {
                return canvas().setFocus();
            }
        };
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(page);
        page.setBackground(Colours.toSwt(site.theme().rule()));
        Composite tools = new Composite(page, SWT.NONE);
        tools.setBackground(Colours.toSwt(site.theme().paper()));
        tools.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(tools);
        SheetCanvas<S> canvas = new SheetCanvas<>(page, this::layOut, this::look);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.setHint(hint());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = describe()));
        canvas.addPaintListener(event -> speak());
        parts = new Parts<>(site, tools, canvas);
        build(tools);
        GridLayoutFactory.fillDefaults()
                .numColumns(tools.getChildren().length)
                .margins(4, 3)
                .spacing(6, 0)
                .applyTo(tools);
        follow(site, page);
        refresh();
        return page;
    }

    /** A reader asks for the name once, and then has to be told that another cell or booking is current. */
    private void speak() {
        String before = spoken;
        spoken = canvas().isFocusControl() ? describe() : "";
        if (!spoken.isEmpty() && !spoken.equals(before)) {
            canvas().getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, new Object[] {before, spoken});
        }
    }

    private void follow(DocumentSite site, Composite page) {
        PlanListener follower = new PlanListener() {
            @Override
            public void changed(Delta delta) {
                canvas().invalidate();
            }

            @Override
            public void noticed(String sentence) {
                if (page.getVisible()) {
                    canvas().notice(sentence);
                    // The chart, which hears first, would keep it until it comes to the front.
                    if (site instanceof ChartSite chart) {
                        chart.canvas().bubble().hide();
                    }
                }
            }
        };
        site.document().addListener(follower);
        page.addDisposeListener(event -> site.document().removeListener(follower));
        site.onLookChange(() -> {
            if (!page.isDisposed()) {
                canvas().redraw();
            }
        });
        PlanSubject.follow(site.plan(), page, () -> {
            if (page.getVisible()) {
                showState();
            }
        });
        page.addListener(SWT.Show, event -> refresh());
        Runnable tick = new Runnable() {
            @Override
            public void run() {
                everyMinute();
                page.getDisplay().timerExec(MINUTE_MILLIS, this);
            }
        };
        page.getDisplay().timerExec(MINUTE_MILLIS, tick);
        page.addDisposeListener(event -> event.display.timerExec(-1, tick));
    }

    private Look look() {
        DocumentSite site = site();
        return new Look(
                site.theme(),
                site.locale(),
                site.dates(),
                Optional.of(ProductClock.now()),
                element -> site.selection().contains(element)
                        && site.document().index().contains(element),
                Optional.of(site.marks()),
                this::text);
    }

    protected final DocumentSite site() {
        return Objects.requireNonNull(parts).site();
    }

    public final SheetCanvas<S> canvas() {
        return Objects.requireNonNull(parts).canvas();
    }

    /** After the user has chosen something else to see. */
    public final void refresh() {
        canvas().invalidate();
        showState();
        Objects.requireNonNull(parts).tools().layout(true, true);
    }

    public static ToolItem tool(ToolBar bar, int style, String text, Runnable action) {
        ToolItem item = new ToolItem(bar, style);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Back, today and on, as -1, 0 and 1. */
    public static void addSteps(Composite tools, IntConsumer step) {
        ToolBar bar = new ToolBar(tools, SWT.FLAT);
        tool(bar, SWT.PUSH, " ‹ ", () -> step.accept(-1)).setToolTipText(Messages.get("page.back"));
        tool(bar, SWT.PUSH, Messages.get("page.today"), () -> step.accept(0));
        tool(bar, SWT.PUSH, " › ", () -> step.accept(1)).setToolTipText(Messages.get("page.on"));
    }

    /** Keeps a day within the years that a plan can hold. */
    public static LocalDate within(LocalDate day) {
        return day.isBefore(Limits.EARLIEST.toLocalDate())
                ? Limits.EARLIEST.toLocalDate()
                : day.isBefore(Limits.LATEST.toLocalDate())
                        ? day
                        : Limits.LATEST.toLocalDate().minusDays(1);
    }

    /** Built each time that it opens. */
    public final void addMenu(Consumer<IMenuManager> filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler::accept);
        canvas().setMenu(menu.createContextMenu(canvas()));
        canvas().addDisposeListener(event -> menu.dispose());
    }

    public final void addCommands(IMenuManager menu, String... ids) {
        site().editor().publishSelection();
        for (String id : ids) {
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                    site().editor().getSite(), null, id, CommandContributionItem.STYLE_PUSH)));
        }
        menu.add(new Separator());
    }
}
