package org.planwright.ui.exchange.printing;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.publish.pages.PrintOption;
import org.planwright.ui.commands.DocumentAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.text.Terms;

/** Prints, previews, saves or copies the page of the editor that is in front. */
public final class PrintHandler extends SiteHandler<PrintHandler.Member> {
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
    protected DocumentAction action(Member command) {
        return DocumentAction.when(
                Printout::isPossible,
                site -> Printout.of(site)
                        .flatMap(printout -> run(command, site.shell(), printout))
                        .filter(outcome -> !outcome.warnings().isEmpty())
                        .ifPresent(outcome -> MessageDialog.openWarning(
                                site.shell(), site.plan().name(), Terms.literal(outcome.text()))));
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
                printout.keepCaptions();
                yield Optional.empty();
            }
        };
    }
}
