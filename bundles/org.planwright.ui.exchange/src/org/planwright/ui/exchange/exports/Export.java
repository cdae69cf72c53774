package org.planwright.ui.exchange.exports;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.Formats;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Plan;
import org.planwright.publish.pages.ViewSnapshot;
import org.planwright.publish.web.HtmlWriter;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.exchange.PlanCopies;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.profile.UserProfile;

/** One file to be written from the plan of an editor. */
record Export(ChartSite site, String format, Path file, WriteOptions options) {
    static final String WEB_PAGE = "html";

    /**
     * Returns false if the user cancels.
     *
     * @throws Refusal with what went wrong
     */
    boolean run(IRunnableContext context) {
        PlanWriter writer =
                format.equals(WEB_PAGE) ? new HtmlWriter(ViewSnapshot.of(site.chart())) : Formats.writer(format);
        String styleSheet =
                format.equals(WEB_PAGE) ? UserProfile.get().settings().get(GeneralSettings.STYLE_SHEET) : "";
        try {
            Plan copy = PlanCopies.of(site.document(), context);
            context.run(true, true, monitor -> {
                try {
                    Formats.write(
                            file,
                            writer,
                            copy,
                            styleSheet.isEmpty()
                                    ? options
                                    : options.withStyleSheet(WriteOptions.readStyleSheet(Path.of(styleSheet))),
                            SubMonitor.convert(monitor, Messages.get("export.writing", file.getFileName()), 1)
                                    .split(1));
                } catch (PlanFileException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            return true;
        } catch (InterruptedException cancelled) {
            return false;
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof PlanFileException failure
                    ? new Refusal(failure.getMessage(), e)
                    : new IllegalStateException(e.getCause());
        }
    }
}
