package org.planwright.ui.exchange.exports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.progress.IProgressService;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.WriteOptions;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.exchange.text.Messages;

/** Opens the Export wizard, or shows the plan in the browser. */
public final class ExportHandler extends SiteHandler<ExportHandler.Member> {
    private static Predicate<Path> browser = page -> Program.launch(page.toUri().toString());

    enum Member {
        EXPORT,
        BROWSER
    }

    public ExportHandler() {
        super(Member.class);
    }

    /** Puts something else in the place of the browser, and returns what was there. It says whether it has started. */
    public static Predicate<Path> setBrowser(Predicate<Path> other) {
        Predicate<Path> before = browser;
        browser = other;
        return before;
    }

    @Override
    protected ChartAction action(Member command) {
        return ChartAction.always(
                command == Member.EXPORT
                        ? site -> new WizardDialog(site.shell(), new ExportWizard(site)).open()
                        : ExportHandler::browse);
    }

    /** The page is for this user alone, and goes when the workbench ends. */
    private static void browse(ChartSite site) {
        Path page;
        try {
            page = Files.createTempFile("planwright-", ".html");
        } catch (IOException failure) {
            throw new Refusal(Messages.get("browser.noFile"), failure);
        }
        page.toFile().deleteOnExit();
        IProgressService progress = site.editor().getSite().getService(IProgressService.class);
        if (new Export(site, Export.WEB_PAGE, page, WriteOptions.USUAL)
                        .run((fork, cancelable, work) -> progress.busyCursorWhile(work))
                && !browser.test(page)) {
            throw new Refusal(Messages.get("browser.none", page));
        }
    }
}
