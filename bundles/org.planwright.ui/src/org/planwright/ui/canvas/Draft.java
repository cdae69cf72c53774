package org.planwright.ui.canvas;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Text that is being typed and is not yet in the plan. A command must deal with it before it acts on the plan. */
public interface Draft {
    /** Puts the text into the plan. False if it was refused, which the user has been told. */
    boolean commit();

    /** Drops what was typed. False if nothing was. */
    boolean revert();

    /** Makes the draft known for as long as the control has the focus. */
    static void attach(Control control, Draft draft) {
        control.setData(Draft.class.getName(), draft);
    }

    static Optional<Draft> inFocus() {
        return Optional.ofNullable(Display.getCurrent().getFocusControl())
                .map(control -> (Draft) control.getData(Draft.class.getName()));
    }
}
