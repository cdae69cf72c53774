package org.planwright.ui.exchange.printing;

import org.eclipse.swt.dnd.ByteArrayTransfer;

/** Under its media type, by which office and drawing programs know it. */
public final class SvgTransfer extends ByteArrayTransfer {
    public static final SvgTransfer INSTANCE = new SvgTransfer();

    private static final String TYPE = "image/svg+xml";
    private static final int ID = registerType(TYPE);

    private SvgTransfer() {}

    @Override
    protected int[] getTypeIds() {
        return new int[] {ID};
    }

    @Override
    protected String[] getTypeNames() {
        return new String[] {TYPE};
    }
}
