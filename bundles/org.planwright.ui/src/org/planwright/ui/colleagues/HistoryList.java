package org.planwright.ui.colleagues;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.change.Change;
import org.planwright.model.values.Colour;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.canvas.Fonts;
import org.planwright.ui.canvas.SwtSurface;
import org.planwright.ui.fields.TableList;

/** Changes as entries of two lines, the latest first. Only those in view are put into words. */
final class HistoryList {
    private static final int ENTRY_HEIGHT = 44;

    private final Table table;
    private final Fonts fonts;
    private final Theme theme;
    private final Function<Change, String> signature;
    private final TableList<Change> list;

    HistoryList(Composite parent, Function<Change, String> signature) {
        this.signature = signature;
        list = new TableList<>(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        table = list.table();
        fonts = new Fonts(parent.getDisplay());
        theme = Colours.theme(parent.getDisplay());
        table.setBackground(Colours.toSwt(theme.paper()));
        // Screen readers and tests read this text. It is painted over.
        list.label(change -> TextFit.oneLine(change.label()) + ", " + signature.apply(change));
        table.addListener(SWT.MeasureItem, event -> {
            event.height = ENTRY_HEIGHT;
            event.width = 1;
        });
        table.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
        table.addListener(SWT.PaintItem, this::paint);
        table.addDisposeListener(event -> fonts.dispose());
    }

    Table table() {
        return table;
    }

    Optional<Change> selected() {
        return list.selected().stream().findFirst();
    }

    /** The changes come oldest first. The one selected stays so, while new ones arrive above it. */
    void show(List<Change> newChanges) {
        List<Change> latestFirst = new ArrayList<>(newChanges);
        Collections.reverse(latestFirst);
        list.show(latestFirst, Change::id);
    }

    private void paint(Event event) {
        Change change = list.lines().get(table.indexOf((TableItem) event.item));
        boolean selected = (event.detail & SWT.SELECTED) != 0;
        Colour onSelection = Colours.of(
                table.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT).getRGB());
        Surface surface = new SwtSurface(event.gc, fonts);
        double room = table.getClientArea().width - 20;
        surface.text(
                TextFit.shorten(signature.apply(change), room, Typeface.SMALL, surface),
                new Spot(11, event.y + 13),
                Typeface.SMALL,
                selected ? onSelection : theme.quietInk());
        surface.text(
                TextFit.shorten(change.label(), room, Typeface.PLAIN, surface),
                new Spot(11, event.y + 31),
                Typeface.PLAIN,
                selected ? onSelection : theme.ink());
    }
}
