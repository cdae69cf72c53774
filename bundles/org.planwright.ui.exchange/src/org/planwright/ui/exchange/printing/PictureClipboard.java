package org.planwright.ui.exchange.printing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.document.Refusal;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.picture.Bitmap;
import org.planwright.publish.picture.Svg;
import org.planwright.ui.exchange.text.Messages;

/** Puts a page on the clipboard, as SVG and as a bitmap. */
final class PictureClipboard {
    private PictureClipboard() {}

    private record Picture(byte[] vector, ImageData pixels, List<String> warnings) {}

    /** Under its media type, by which office and drawing programs know it. */
    private static final class SvgTransfer extends ByteArrayTransfer {
        private static final String TYPE = "image/svg+xml";
        private static final int ID = registerType(TYPE);

        @Override
        protected int[] getTypeIds() {
            return new int[] {ID};
        }

        @Override
        protected String[] getTypeNames() {
            return new String[] {TYPE};
        }
    }

    /** Empty if the user cancels. */
    static Optional<Report> copy(Shell shell, Printout printout, PrintSettings settings, int page) {
        return printout.await(shell, settings, Messages.get("picture.copying"), (pages, monitor) -> {
                    SubMonitor progress = SubMonitor.convert(monitor, 2);
                    ImageData pixels = Pixels.of(Bitmap.of(pages, page, progress.split(1)));
                    ByteArrayOutputStream vector = new ByteArrayOutputStream();
                    try {
                        Svg.write(pages, page, vector, progress.split(1));
                    } catch (IOException unreadableFont) {
                        throw new Refusal(Messages.get("picture.noCopy"), unreadableFont);
                    }
                    return new Picture(vector.toByteArray(), pixels, pages.warnings());
                })
                .map(picture -> put(shell.getDisplay(), picture));
    }

    private static Report put(Display display, Picture picture) {
        Clipboard clipboard = new Clipboard(display);
        try {
            clipboard.setContents(
                    new Object[] {picture.vector(), picture.pixels()},
                    new Transfer[] {new SvgTransfer(), ImageTransfer.getInstance()});
            return new Report(Messages.get("picture.copied"), picture.warnings());
        } catch (SWTError failure) {
            if (failure.code != DND.ERROR_CANNOT_SET_CLIPBOARD) {
                throw failure;
            }
            throw new Refusal(Messages.get("picture.noCopy"), failure);
        } finally {
            clipboard.dispose();
        }
    }
}
