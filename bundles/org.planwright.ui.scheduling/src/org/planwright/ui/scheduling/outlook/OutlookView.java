package org.planwright.ui.scheduling.outlook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.Theme;
import org.planwright.core.totals.Outlook;
import org.planwright.model.Element;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.workbench.PlanView;

/** A list from the outlook of the plan in front, under a line of tools. Selecting a line shows it in the chart. */
abstract class OutlookView<T> extends PlanView {
    private final int style;
    private final List<Runnable> enablers = new ArrayList<>();
    private Optional<Listing<T>> listing = Optional.empty();
    private Optional<Chart> followed = Optional.empty();
    private Runnable stopFollowing = () -> {};
    private Consumer<String> summary = text -> {};

    OutlookView(int style) {
        this.style = style;
    }

    abstract void addColumns(Listing<T> list);

    abstract void addTools(Composite tools, Listing<T> list);

    abstract Element element(T line);

    abstract List<T> lines(Outlook outlook);

    /** What stands beside the tools. */
    abstract String summary(List<T> lines);

    @Override
    protected final Control create(Composite parent) {
        Theme theme = Colours.theme(parent.getDisplay());
        Composite area = new Composite(parent, SWT.NONE);
        area.setBackground(Colours.toSwt(theme.paper()));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Composite tools = new Composite(area, SWT.NONE);
        tools.setBackground(area.getBackground());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(tools);
        Listing<T> list = new Listing<>(area, style, line -> element(line).getId());
        list.table().setMenu(new Menu(list.table()));
        addColumns(list);
        addTools(tools, list);
        Label words = new Label(tools, SWT.TRAIL);
        words.setBackground(area.getBackground());
        words.setForeground(Colours.toSwt(theme.quietInk()));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(words);
        summary = words::setText;
        GridLayoutFactory.fillDefaults()
                .numColumns(tools.getChildren().length)
                .margins(8, 4)
                .applyTo(tools);
        list.table().addListener(SWT.Selection, event -> {
            if (event.detail != SWT.CHECK) {
                selected(list);
            }
        });
        list.table().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'a' && event.stateMask == SWT.MOD1) {
                list.table().selectAll();
                selected(list);
            }
        });
        listing = Optional.of(list);
        return area;
    }

    private void selected(Listing<T> list) {
        enablers.forEach(Runnable::run);
        reveal(list.selected().stream().map(line -> element(line).getId()));
    }

    /** A button and an entry of the context menu, for an edit of those selected lines that it suits. */
    final <E> void addEdit(
            Composite tools,
            Listing<T> list,
            String label,
            Function<T, Optional<E>> suiting,
            BiConsumer<DocumentSite, List<E>> edit) {
        Supplier<List<E>> subjects = () -> list.selected().stream()
                .filter(line -> isPresent(element(line)))
                .flatMap(line -> suiting.apply(line).stream())
                .toList();
        Button button = new Button(tools, SWT.PUSH);
        button.setText(label);
        MenuItem entry = new MenuItem(list.table().getMenu(), SWT.PUSH);
        entry.setText(label);
        Stream.of(button, entry)
                .forEach(each ->
                        each.addListener(SWT.Selection, event -> attempt(site -> edit.accept(site, subjects.get()))));
        enablers.add(() -> {
            button.setEnabled(
                    shownSite().filter(shown -> !shown.plan().isReadOnly()).isPresent()
                            && !subjects.get().isEmpty());
            entry.setEnabled(button.getEnabled());
        });
    }

    /** The list lags a moment behind the plan. */
    final boolean isPresent(Element element) {
        return shownSite()
                .filter(site -> site.document().index().contains(element))
                .isPresent();
    }

    final void attempt(Consumer<DocumentSite> edit) {
        shownSite().ifPresent(site -> site.attempt(() -> edit.accept(site)));
        refreshLater();
    }

    final Optional<Chart> chart() {
        return shownSite().filter(ChartSite.class::isInstance).map(site -> ((ChartSite) site).chart());
    }

    final String day(LocalDate date) {
        return shownSite().map(site -> site.dates().day(date)).orElse("");
    }

    @Override
    protected final void refresh(Control content) {
        if (!followed.equals(chart())) {
            stopFollowing.run();
            followed = chart();
            stopFollowing =
                    followed.map(chart -> chart.onTimetable(this::refreshLater)).orElse(() -> {});
        }
        List<T> lines = lines(chart().map(OutlookLine::outlook).orElse(Outlook.NONE));
        listing.ifPresent(list -> list.sortAndShow(lines));
        summary.accept(summary(lines));
        enablers.forEach(Runnable::run);
    }

    @Override
    public final void setFocus() {
        listing.ifPresent(list -> list.table().setFocus());
    }

    @Override
    public final void dispose() {
        stopFollowing.run();
        super.dispose();
    }
}
