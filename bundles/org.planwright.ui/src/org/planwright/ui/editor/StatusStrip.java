package org.planwright.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.gestures.Snap;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.view.Switch;
import org.planwright.model.values.Colour;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** The line under the chart: how the plan stands with its file, and what the mouse will do. */
final class StatusStrip extends Composite {
    private static final Colour SAFE = new Colour(0x2E9E6F);
    private static final Colour UNSAVED = new Colour(0xD9962E);

    private final Theme theme = Colours.theme(getDisplay());
    private final Label light;
    private final Label state;
    private final Link conflicts;
    private final Label facts;
    private final Composite words;
    private boolean explainsTool;

    StatusStrip(Composite parent, IWorkbenchPage page, Pages pages) {
        super(parent, SWT.NONE);
        setBackground(Colours.toSwt(theme.header()));
        setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(2, 6, 0, 0)
                .spacing(8, 0)
                .applyTo(this);
        addTabs(pages);
        light = new Label(this, SWT.NONE);
        light.setText("●");
        words = new Composite(this, SWT.NONE);
        state = new Label(words, SWT.NONE);
        conflicts = new Link(words, SWT.NONE);
        conflicts.setVisible(false);
        conflicts.addListener(SWT.Selection, event -> Views.show(page, Views.CONFLICTS));
        facts = new Label(words, SWT.RIGHT);
        words.setLayout(new StatusLayout(state, conflicts, facts, () -> explainsTool));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .minSize(SWT.DEFAULT, SWT.DEFAULT)
                .applyTo(words);
        List.of(state, facts).forEach(label -> label.setForeground(Colours.toSwt(theme.quietInk())));
    }

    private void addTabs(Pages pages) {
        ToolBar tabs = new ToolBar(this, SWT.FLAT);
        showTabs(tabs, pages);
        pages.onTurn(() -> {
            showTabs(tabs, pages);
            // What stands at the right speaks of the chart.
            facts.setVisible(pages.isInFront(Pages.CHART));
            Stream.of(getChildren()).dropWhile(each -> each != words).skip(1).forEach(each -> {
                each.setVisible(pages.isInFront(Pages.CHART));
                GridDataFactory.swtDefaults().exclude(!each.getVisible()).applyTo(each);
            });
            layout(true, true);
        });
    }

    private static void showTabs(ToolBar tabs, Pages pages) {
        List<Pages.Name> names = pages.names();
        if (!names.equals(Stream.of(tabs.getItems()).map(ToolItem::getData).toList())) {
            Stream.of(tabs.getItems()).forEach(ToolItem::dispose);
            for (Pages.Name name : names) {
                ToolItem tab = new ToolItem(tabs, SWT.CHECK);
                tab.setText(name.label());
                tab.setData(name);
                tab.addListener(SWT.Selection, event -> pages.show(name.id()));
            }
        }
        IntStream.range(0, names.size())
                .forEach(i -> tabs.getItem(i)
                        .setSelection(pages.isInFront(names.get(i).id())));
    }

    Composite addArea() {
        ((GridLayout) getLayout()).numColumns++;
        Composite area = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(area);
        return area;
    }

    void showPlan(OpenPlan plan) {
        SyncStatus status = plan.session().map(PlanSession::status).orElse(SyncStatus.SAVED);
        boolean safe = plan.session().isPresent() && !plan.isDirty() && status.waiting() == 0;
        Color colour = Colours.toSwt(status.problem() != null ? theme.sunday() : safe ? SAFE : UNSAVED);
        if (!colour.equals(light.getForeground())) {
            light.setForeground(colour);
        }
        List<String> others = plan.colleagueNames();
        set(
                state,
                others.isEmpty()
                        ? state(plan, status)
                        : Messages.get("status.here", state(plan, status), Terms.list(others), others.size()));
        if (status.problem() != null) {
            state.setToolTipText(Terms.literal(status.problem()));
        }
        int open = plan.document()
                .map(document -> document.plan().getConflicts().size())
                .orElse(0);
        String link = open == 0 ? "" : Messages.get("status.conflicts", open);
        if (!link.equals(conflicts.getText())) {
            conflicts.setText(link);
            conflicts.setVisible(open > 0);
            layout(new Control[] {conflicts});
        }
    }

    void showView(Chart chart, Palette palette) {
        explainsTool = palette.tool() != Palette.Tool.SELECT;
        set(
                facts,
                switch (palette.tool()) {
                    case MEMO -> Messages.get("status.memoTool");
                    case LINK -> Messages.get("status.linkTool");
                    case BAND -> Messages.get("status.bandTool");
                    case SELECT ->
                        Messages.get("status.facts", snap(chart), chart.lanes().rowCount());
                });
    }

    private static String snap(Chart chart) {
        Snap snap = Snap.of(chart.viewport().scale());
        if (!chart.showing().isOn(Switch.SNAP_TO_DAYS)) {
            return Messages.get("status.snapOff");
        }
        return snap.isDaily() ? Messages.get("status.snapDay") : Messages.get("status.snapMinutes", snap.step());
    }

    private static String state(OpenPlan plan, SyncStatus status) {
        if (status.unreachable()) {
            return Messages.get("status.unreachable", status.waiting());
        } else if (status.problem() != null) {
            return Messages.get("status.outOfStep", status.waiting());
        } else if (plan.isReadOnly() && status.waiting() == 0 && !plan.isDirty()) {
            return plan.isShared() ? Messages.get("status.sharedReadOnly") : Messages.get("status.readOnly");
        } else if (plan.isShared()) {
            return Messages.get("status.shared", status.waiting());
        } else if (plan.session().isEmpty()) {
            return Messages.get("status.untitled");
        }
        return plan.isDirty() ? Messages.get("status.unsaved") : Messages.get("status.saved");
    }

    private void set(Label label, String text) {
        if (!label.getText().equals(Terms.literal(text))) {
            label.setText(Terms.literal(text));
            label.setToolTipText(label.getText());
            layout(new Control[] {label});
        }
    }
}
