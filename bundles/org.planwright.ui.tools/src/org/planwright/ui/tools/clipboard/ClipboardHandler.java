package org.planwright.ui.tools.clipboard;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Spot;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.PageEdits;
import org.planwright.ui.tools.strips.MenuSpot;

/** Cut, Copy and Paste. While a text field has the focus, they are that field's. */
public final class ClipboardHandler extends SiteHandler<ClipboardHandler.Member> {
    private Optional<Consumer<Text>> inField = Optional.empty();
    private boolean byKey;

    enum Member {
        CUT,
        COPY,
        PASTE,
        PASTE_BARE,
        ROWS_FROM_TEXT
    }

    public ClipboardHandler() {
        super(Member.class);
    }

    @Override
    public void setInitializationData(IConfigurationElement config, String propertyName, Object data) {
        super.setInitializationData(config, propertyName, data);
        inField = switch (Member.valueOf((String) data)) {
            case CUT -> Optional.of(Text::cut);
            case COPY -> Optional.of(Text::copy);
            case PASTE -> Optional.of(Text::paste);
            default -> Optional.empty();
        };
    }

    /** Disabled, a command leaves its key to the control, which is how other fields than texts get it. */
    @Override
    protected boolean isEnabledIn(@Nullable Object evaluationContext) {
        Control focus = inField.isEmpty() ? null : Display.getDefault().getFocusControl();
        if (focus instanceof Text || focus instanceof Combo || focus instanceof Spinner) {
            return focus instanceof Text;
        }
        return super.isEnabledIn(evaluationContext);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (inField.isPresent() && Display.getCurrent().getFocusControl() instanceof Text field) {
            inField.get().accept(field);
            return null;
        }
        byKey = event.getTrigger() instanceof Event trigger && trigger.widget instanceof Control;
        return super.execute(event);
    }

    @Override
    protected SiteAction action(Member command) {
        return switch (command) {
            case CUT -> copying(true).editing().orOnPage(PageEdits.Edit.CUT);
            case COPY -> copying(false).orOnPage(PageEdits.Edit.COPY);
            // Asking the clipboard what it has waits for another program, which is too slow for enablement.
            case PASTE ->
                inserting(site -> clipboard(site).paste(pointer(site))).orOnPage(PageEdits.Edit.PASTE);
            case PASTE_BARE -> inserting(site -> clipboard(site).pasteBareRows());
            case ROWS_FROM_TEXT -> inserting(site -> new RowsDialog(site.shell(), clipboard(site)).open());
        };
    }

    private static ChartAction copying(boolean cut) {
        return ChartAction.when(
                        site -> ChartClipboard.canCopy(site.chart()),
                        site -> clipboard(site).copy(cut))
                .inChart();
    }

    private static ChartAction inserting(Consumer<ChartSite> run) {
        return ChartAction.always(run).editing().inChart();
    }

    private static ChartClipboard clipboard(ChartSite site) {
        return new ChartClipboard(site.chart(), site.control().getDisplay());
    }

    /** After a choice in the menu bar the pointer is over the chart only by chance. */
    private Optional<Spot> pointer(ChartSite site) {
        Display display = site.control().getDisplay();
        if (!byKey) {
            return MenuSpot.of(site);
        }
        Point place = site.canvas().toControl(display.getCursorLocation());
        return Optional.of(new Spot(place.x, place.y)).filter(spot -> display.getCursorControl() == site.canvas());
    }
}
