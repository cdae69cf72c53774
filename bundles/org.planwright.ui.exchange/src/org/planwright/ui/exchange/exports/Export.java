package org.planwright.ui.exchange.exports;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.operation.IRunnableContext;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.Formats;
import org.planwright.exchange.PlanWriter;
import org.planwright.exchange.WriteOptions;
import org.planwright.model.Plan;
import org.planwright.publish.picture.Sight;
import org.planwright.publish.web.HtmlWriter;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.Setting;

/** One file to be written from the plan of an editor. */
record Export(ChartSite site, String format, Path file, WriteOptions options) {
    static final String WEB_PAGE = "html";

    /**
     * Returns false if the user cancels.
     *
     * @throws Refusal with what went wrong
     */
    boolean run(IRunnableContext context) {
        PlanWriter writer = format.equals(WEB_PAGE) ? new HtmlWriter(Sight.of(site.chart())) : Formats.writer(format);
        String styleSheet = format.equals(WEB_PAGE) ? OpenPlans.get().settings().get(Setting.STYLE_SHEET) : "";
        try {
            Plan copy = copy(context);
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

    /** The plan takes no change, not even a colleague's, while another thread copies it. */
    private Plan copy(IRunnableContext context) throws InvocationTargetException, InterruptedException {
        PlanDocument document = site.document();
        if (document.isLocked()) {
            document.requireEditable();
        }
        AtomicReference<Plan> copy = new AtomicReference<>();
        document.lock(Messages.get("export.copying"));
        try {
            context.run(true, false, monitor -> copy.set(EcoreUtil.copy(document.plan())));
        } finally {
            document.lock(null);
        }
        return copy.get();
    }
}
