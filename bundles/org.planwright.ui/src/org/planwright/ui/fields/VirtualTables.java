package org.planwright.ui.fields;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;

/** Changes what a virtual table shows. */
public final class VirtualTables {
    private VirtualTables() {}

    /**
     * GTK can ask for any old line while a table shrinks, and for any new one while it grows, so the lines are
     * exchanged in between.
     */
    public static void refill(Table table, int count, Runnable exchange) {
        table.setItemCount(Math.min(table.getItemCount(), count));
        exchange.run();
        table.setItemCount(count);
        table.clearAll();
    }

    /** Fills lines on demand. GTK also asks for lines that are being removed, which have no index. */
    public static void onData(Table table, Listener filler) {
        table.addListener(SWT.SetData, event -> {
            if (event.index >= 0) {
                filler.handleEvent(event);
            }
        });
    }
}
