package org.planwright.ui.exchange.printing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.document.Refusal;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.picture.Bitmap;
import org.planwright.publish.picture.Svg;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.SystemClipboard;

/** Puts a page on the clipboard, as SVG and as a bitmap. */
final class PictureClipboard {
    private PictureClipboard() {}

    private record Picture(byte[] vector, ImageData pixels, List<String> warnings) {}

    /** Empty if the user cancels. */
    static Optional<PrintOutcome> copy(Shell shell, Printout printout, PrintSettings settings, int page) {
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

    private static PrintOutcome put(Display display, Picture picture) {
        new SystemClipboard(display)
                .put(
                        new Object[] {picture.vector(), picture.pixels()},
                        SvgTransfer.INSTANCE,
                        ImageTransfer.getInstance());
        return new PrintOutcome(Messages.get("picture.copied"), picture.warnings());
    }
}
