package org.planwright.ui.exchange.printing;

import java.awt.geom.AffineTransform;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.document.Refusal;
import org.planwright.publish.pages.Paper;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.ui.exchange.text.Messages;

/** Asks for a printer and sends it the pages, laid out for the paper that it has. */
final class Printing {
    private static final double MM_PER_INCH = 25.4;
    private static PrinterData last = new PrinterData();

    /** @param trim the corner of the paper, from that of the printable area */
    private record Sheet(Point dpi, Rectangle trim) {}

    private Printing() {}

    /** Empty if the user cancels. */
    static Optional<PrintOutcome> print(Shell shell, Printout printout) {
        last.orientation = printout.settings().get(PrintOption.ORIENTATION) == PrintOption.Orientation.LANDSCAPE
                ? PrinterData.LANDSCAPE
                : PrinterData.PORTRAIT;
        last.scope = PrinterData.ALL_PAGES;

        PrintDialog dialog = new PrintDialog(shell);
        dialog.setText(Messages.get("print.title"));
        dialog.setPrinterData(last);
        PrinterData chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        last = chosen;
        // The copies are made here, and CUPS would multiply them.
        int copies = Math.max(1, chosen.copyCount);
        chosen.copyCount = 1;
        Printer printer = open(chosen);
        Optional<PrintOutcome> report = Optional.empty();
        try {
            if (!printer.startJob(String.valueOf(printout.proposal().getFileName()))) {
                throw new Refusal(Messages.get("print.refused", chosen.name));
            }
            Sheet sheet = new Sheet(printer.getDPI(), printer.computeTrim(0, 0, 0, 0));
            GC gc = new GC(printer);
            try {
                report = printout.await(
                        shell,
                        onPaper(printer, chosen, printout.settings()),
                        Messages.get("print.printing"),
                        (pages, monitor) -> {
                            List<Integer> order = order(pages.chosen(), copies, chosen.collate);
                            SubMonitor progress = SubMonitor.convert(monitor, order.size());
                            order.forEach(page -> print(printer, gc, sheet, pages, page, progress.split(1)));
                            return new PrintOutcome(Messages.get("print.sent", order.size()), pages.warnings());
                        });
            } finally {
                gc.dispose();
                if (report.isPresent()) {
                    printer.endJob();
                } else {
                    printer.cancelJob();
                }
            }
        } finally {
            printer.dispose();
        }
        return report;
    }

    private static Printer open(PrinterData chosen) {
        try {
            return new Printer(chosen);
        } catch (SWTError gone) {
            throw new Refusal(Messages.get("print.refused", chosen.name), gone);
        }
    }

    /** Margins grow to what the printer cannot reach. */
    private static PrintSettings onPaper(Printer printer, PrinterData chosen, PrintSettings settings) {
        Point dpi = printer.getDPI();
        Rectangle sheet = printer.getBounds();
        Rectangle trim = printer.computeTrim(0, 0, 0, 0);
        double across = MM_PER_INCH / dpi.x;
        double down = MM_PER_INCH / dpi.y;
        double width = sheet.width * across;
        double height = sheet.height * down;
        List<Double> least = List.of(
                -trim.y * down, (trim.width + trim.x) * across, (trim.height + trim.y) * down, -trim.x * across);
        List<Double> wanted = settings.get(PrintOption.MARGINS);
        PrintSettings fitted = settings.with(PrintOption.WHOLE, false)
                .with(PrintOption.PAPER, new Paper(chosen.name, Math.min(width, height), Math.max(width, height)))
                .with(
                        PrintOption.ORIENTATION,
                        width > height ? PrintOption.Orientation.LANDSCAPE : PrintOption.Orientation.PORTRAIT)
                .with(
                        PrintOption.MARGINS,
                        IntStream.range(0, least.size())
                                .mapToObj(side -> Math.max(least.get(side), wanted.get(side % wanted.size())))
                                .toList());
        return chosen.scope == PrinterData.PAGE_RANGE
                ? fitted.with(PrintOption.PAGES, chosen.startPage + "-" + chosen.endPage)
                : fitted;
    }

    private static List<Integer> order(List<Integer> pages, int copies, boolean collated) {
        return collated
                ? Collections.nCopies(copies, pages).stream()
                        .flatMap(List::stream)
                        .toList()
                : pages.stream()
                        .flatMap(page -> Collections.nCopies(copies, page).stream())
                        .toList();
    }

    private static void print(
            Printer printer, GC gc, Sheet sheet, PrintedPages pages, int page, IProgressMonitor monitor) {
        if (!printer.startPage()) {
            throw new Refusal(Messages.get("print.refused", printer.getPrinterData().name));
        }
        double inches = pages.pointsPerPixel() / 72;
        AffineTransform transform = new AffineTransform(
                inches * sheet.dpi().x, 0, 0, inches * sheet.dpi().y, sheet.trim().x, sheet.trim().y);

        pages.paint(page, new PrinterSurface(pages, gc, transform), monitor);
        printer.endPage();
    }
}
