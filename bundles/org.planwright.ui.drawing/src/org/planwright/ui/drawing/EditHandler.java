package org.planwright.ui.drawing;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.gestures.Selections;
import org.planwright.chart.typing.TextSlot;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.PageEdits;
import org.planwright.ui.editor.Views;

/** Commands on any kind of selection. */
public final class EditHandler extends SiteHandler<EditHandler.Member> {
    private boolean byEnter;

    enum Member {
        RENAME,
        DELETE,
        SELECT_LINKED,
        FILL_DOWN,
        COLUMNS,
        PROPERTIES
    }

    public EditHandler() {
        super(Member.class);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        byEnter = event.getTrigger() instanceof Event key && key.widget instanceof Control && key.character == SWT.CR;
        return super.execute(event);
    }

    @Override
    protected SiteAction action(Member command) {
        ChartAction action = switch (command) {
            case RENAME ->
                ChartAction.when(
                                site -> TextSlot.ofSelection(site.chart()).isPresent(),
                                site -> site.canvas().insertions().editText())
                        .editing();
            case DELETE ->
                ChartAction.when(site -> site.selection().size() > 0, site -> new Keyboard(site.chart()).delete())
                        .editing();
            case SELECT_LINKED ->
                ChartAction.when(
                        site -> site.selection()
                                .lead()
                                .filter(lead -> isLinked(site, lead))
                                .isPresent(),
                        site -> new Selections(site.chart()).linked());
            case FILL_DOWN ->
                ChartAction.when(
                                site -> !site.chart().selectedColumns().isEmpty(),
                                site -> new Selections(site.chart())
                                        .toFill()
                                        .ifPresent(block -> block.fillDown(
                                                site.document(), site.chart().cells())))
                        .editing();
            case COLUMNS -> ChartAction.always(site -> new ColumnsDialog(site).open());
            case PROPERTIES ->
                ChartAction.always(site -> {
                    if (!byEnter || !site.canvas().enter()) {
                        Views.show(site.editor().getSite().getPage(), IPageLayout.ID_PROP_SHEET);
                    }
                });
        };
        return switch (command) {
            case RENAME -> action.inChart().orOnPage(PageEdits.Edit.RENAME);
            case DELETE -> action.inChart().orOnPage(PageEdits.Edit.DELETE);
            case PROPERTIES -> action;
            default -> action.inChart();
        };
    }

    private static boolean isLinked(ChartSite site, Element element) {
        return element instanceof Link
                || element instanceof Linkable end
                        && !site.document().index().links(end).isEmpty();
    }
}
