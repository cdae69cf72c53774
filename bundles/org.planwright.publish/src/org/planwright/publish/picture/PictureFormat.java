package org.planwright.publish.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.FileType;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.text.Messages;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.AtomicFile;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.disk.Renames;
import org.planwright.storage.disk.SystemDisk;

/** The files that pages can be written as. */
public enum PictureFormat {
    PDF,
    SVG,
    PNG;

    /** Also its id. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<PictureFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> new FileType("", List.of(format.extension())).names(file))
                .findFirst();
    }

    /** A PDF holds all pages. Several of another format get their numbers before the extension. */
    public List<Path> files(PrintedPages pages, Path file) {
        List<Integer> chosen = pages.chosen();
        return this == PDF || chosen.size() == 1
                ? List.of(file)
                : chosen.stream()
                        .map(page -> file.resolveSibling(String.valueOf(file.getFileName())
                                .replaceFirst("(?:\\.[^.]*)?$", "-" + (page + 1) + "$0")))
                        .toList();
    }

    /** After a failure or a cancel, none of the files is new or changed. */
    public void write(PrintedPages pages, Path file, IProgressMonitor monitor) throws PlanFileException {
        List<Path> drafts = new ArrayList<>();
        try {
            List<Path> files = files(pages, file);
            List<Integer> chosen = pages.chosen();
            if (files.size() == 1) {
                AtomicFile.write(file, out -> write(pages, chosen, out, monitor));
                return;
            }
            SubMonitor progress = SubMonitor.convert(monitor, files.size());
            for (int page : chosen) {
                drafts.add(RealFiles.temporaryIn(file.toAbsolutePath().getParent()));
                AtomicFile.write(
                        drafts.get(drafts.size() - 1), out -> write(pages, List.of(page), out, progress.split(1)));
            }
            for (int i = 0; i < files.size(); i++) {
                Renames.patiently(new SystemDisk(), Pace.SYSTEM, drafts.get(i), files.get(i));
            }
        } catch (Refusal refusal) {
            throw new PlanFileException(file, refusal.getMessage(), refusal);
        } catch (PlanFileException failure) {
            throw new PlanFileException(file, failure.problem(), failure);
        } catch (IOException | OutOfMemoryError failure) {
            throw new PlanFileException(
                    file,
                    failure instanceof IOException
                            ? Messages.get("picture.unwritable")
                            : Messages.get("picture.outOfMemory"),
                    failure);
        } finally {
            drafts.forEach(draft -> draft.toFile().delete());
        }
    }

    private void write(PrintedPages pages, List<Integer> chosen, OutputStream out, IProgressMonitor monitor)
            throws IOException {
        switch (this) {
            case PDF -> Pdf.write(pages, chosen, out, monitor);
            case SVG -> Svg.write(pages, chosen.get(0), out, monitor);
            default -> ImageIO.write(Bitmap.of(pages, chosen.get(0), monitor), extension(), out);
        }
    }
}
