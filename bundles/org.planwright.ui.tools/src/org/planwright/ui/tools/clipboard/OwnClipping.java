package org.planwright.ui.tools.clipboard;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.planwright.core.change.Ids;
import org.planwright.core.clipboard.Clipping;

/** Marks a {@link Clipping} on the clipboard, so that the process which put it there need not write and read it. */
final class OwnClipping extends ByteArrayTransfer {
    static final OwnClipping INSTANCE = new OwnClipping();

    private static final String TYPE = "application/x-planwright-clipping-id";
    private static final int TYPE_ID = registerType(TYPE);

    /** The clipboard holds it for as long as it is there. */
    private Reference<Clipping> last = new WeakReference<>(null);

    private byte[] mark = {};

    private OwnClipping() {}

    @Override
    protected String[] getTypeNames() {
        return new String[] {TYPE};
    }

    @Override
    protected int[] getTypeIds() {
        return new int[] {TYPE_ID};
    }

    /** What to put on the clipboard with it. */
    byte[] mark(Clipping clipping) {
        last = new WeakReference<>(clipping);
        mark = Ids.random().getBytes(StandardCharsets.US_ASCII);
        return mark;
    }

    Optional<Clipping> find(byte[] found) {
        return Arrays.equals(found, mark) ? Optional.ofNullable(last.get()) : Optional.empty();
    }
}
