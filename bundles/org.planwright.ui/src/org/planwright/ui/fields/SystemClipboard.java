package org.planwright.ui.fields;

import java.util.Optional;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.planwright.core.document.Refusal;
import org.planwright.ui.text.Messages;

/** The desktop's clipboard. Reading it can run the event loop, so look at the plan only afterwards. */
public record SystemClipboard(Display display) {
    public void put(String text) {
        put(new Object[] {text}, TextTransfer.getInstance());
    }

    /** The same thing in several forms. */
    public void put(Object[] data, Transfer... types) {
        Clipboard clipboard = new Clipboard(display);
        try {
            clipboard.setContents(data, types);
        } catch (SWTError failure) {
            if (failure.code != DND.ERROR_CANNOT_SET_CLIPBOARD) {
                throw failure;
            }
            throw new Refusal(Messages.get("copy.busy"), failure);
        } finally {
            clipboard.dispose();
        }
    }

    public String text() {
        return get(TextTransfer.getInstance(), String.class).orElse("");
    }

    public <T> Optional<T> get(Transfer transfer, Class<T> type) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return Optional.ofNullable(clipboard.getContents(transfer)).map(type::cast);
        } finally {
            clipboard.dispose();
        }
    }
}
