package org.planwright.ui.exchange.printing;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.publish.pages.PrintOption;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.ChartHandler;
import org.planwright.ui.text.Terms;

/** Prints, previews, saves or copies the page of the editor that is in front. */
public final class PrintHandler extends ChartHandler<PrintHandler.Member> {
    enum Member {
        PRINT,
        PREVIEW,
        SAVE,
        COPY
    }

    public PrintHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return ChartAction.always(site -> Printout.of(site)
                .flatMap(printout -> run(command, site.shell(), printout))
                .filter(report -> !report.warnings().isEmpty())
                .ifPresent(report ->
                        MessageDialog.openWarning(site.shell(), site.plan().name(), Terms.literal(report.text()))));
    }

    private static Optional<PrintOutcome> run(Member command, Shell shell, Printout printout) {
        return switch (command) {
            case PRINT -> Printing.print(shell, printout);
            case SAVE -> PictureFiles.save(shell, printout);
            case COPY ->
                PictureClipboard.copy(
                        shell,
                        printout,
                        printout.settings().with(PrintOption.WHOLE, true).with(PrintOption.MARGINS, List.of(2.0)),
                        0);
            case PREVIEW -> {
                new PreviewDialog(shell, printout).open();
                yield Optional.empty();
            }
        };
    }
}
