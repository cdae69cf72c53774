package org.planwright.ui.tools.clipboard;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.TransferData;
import org.planwright.core.clipboard.Clipping;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.tools.text.Messages;

/** Carries a {@link Clipping} between plans and processes, as the bytes of a plan file. */
final class ClippingTransfer extends ByteArrayTransfer {
    static final ClippingTransfer INSTANCE = new ClippingTransfer();

    private static final String TYPE = "application/x-planwright-clipping";
    private static final int TYPE_ID = registerType(TYPE);

    private ClippingTransfer() {}

    @Override
    protected String[] getTypeNames() {
        return new String[] {TYPE};
    }

    @Override
    protected int[] getTypeIds() {
        return new int[] {TYPE_ID};
    }

    /** The bytes are made only when somebody asks for them. Reading gives bytes, for {@link #read}. */
    @Override
    protected void javaToNative(Object clipping, TransferData data) {
        super.javaToNative(PlanFiles.toBytes(((Clipping) clipping).plan()), data);
    }

    static Clipping read(byte[] bytes) {
        try {
            return new Clipping(PlanFiles.read(new ByteArrayInputStream(bytes), Path.of(""), new NullProgressMonitor())
                    .plan());
        } catch (PlanFileException bad) {
            throw new Refusal(Messages.get("paste.unreadable", bad.problem()), bad);
        }
    }
}
