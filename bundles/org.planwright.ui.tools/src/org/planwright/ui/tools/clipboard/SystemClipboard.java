package org.planwright.ui.tools.clipboard;

import java.util.Optional;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.planwright.core.clipboard.Clipping;
import org.planwright.core.document.Refusal;
import org.planwright.ui.tools.text.Messages;

/** The desktop's clipboard. Reading it can run the event loop, so look at the plan only afterwards. */
record SystemClipboard(Display display) {
    void put(String text) {
        put(new Object[] {text}, TextTransfer.getInstance());
    }

    void put(Clipping clipping, String text) {
        put(new Object[] {clipping, text}, ClippingTransfer.INSTANCE, TextTransfer.getInstance());
    }

    private void put(Object[] data, Transfer... types) {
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

    Optional<Clipping> clipping() {
        return get(ClippingTransfer.INSTANCE, byte[].class).map(ClippingTransfer::read);
    }

    String text() {
        return get(TextTransfer.getInstance(), String.class).orElse("");
    }

    private <T> Optional<T> get(Transfer transfer, Class<T> type) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return Optional.ofNullable(clipboard.getContents(transfer)).map(type::cast);
        } finally {
            clipboard.dispose();
        }
    }
}
