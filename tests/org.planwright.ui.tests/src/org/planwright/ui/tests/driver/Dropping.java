package org.planwright.ui.tests.driver;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Drags data out of a control, which stands in for another program. */
public final class Dropping {
    private Dropping() {}

    /** @param hovering waits for the sign that the target has seen the drag */
    public static void drop(Control origin, Transfer transfer, Object data, Point place, Runnable hovering) {
        Hands hands = Workbench.hands();
        AtomicBoolean started = new AtomicBoolean();
        AtomicBoolean ended = new AtomicBoolean();
        DragSource source = Ui.get(() -> {
            DragSource made = new DragSource(origin, DND.DROP_COPY | DND.DROP_MOVE);
            made.setTransfer(transfer);
            made.addListener(DND.DragStart, event -> started.set(true));
            made.addListener(DND.DragSetData, event -> event.data = data);
            made.addListener(DND.DragEnd, event -> ended.set(true));
            return made;
        });
        Point from = Widgets.centre(origin);
        hands.moveTo(from);
        hands.press();
        hands.carryTo(EditorBot.moved(from, -15, -2));
        hands.carryTo(EditorBot.moved(from, -30, -4));
        Ui.await("the drag to start", started::get);
        for (int step = 3; step >= 0; step--) {
            hands.carryTo(EditorBot.moved(place, step, 0));
        }
        hovering.run();
        hands.rest();
        Ui.await("the drop", ended::get);
        Ui.run(source::dispose);
    }
}
