package org.planwright.ui.tools.whole;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.DayRange;
import org.planwright.core.whole.Periods;
import org.planwright.core.whole.RelativePaths;
import org.planwright.exchange.Formats;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.editor.Strip;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.text.Messages;

/** Writes a period of a plan to a new file, and only then removes it here if that is wished. */
public record Extraction(DocumentSite site, DayRange period, boolean remove) {
    void run() {
        String name =
                site.plan().file().map(Formats::titleOf).orElse(site.plan().name());
        FileChoice.toSave(
                        site.shell(),
                        Messages.get("extract.name", name),
                        site.plan().file())
                .ifPresent(this::writeTo);
    }

    public void writeTo(Path file) {
        if (OpenPlans.get().of(file).document().isPresent()) {
            throw new Refusal(Messages.get("extract.open", file));
        }
        Plan extract = Periods.extract(site.document().plan(), period);
        Optional<Path> origin = site.plan().file();
        Optional<PlanSession> session = site.plan().session();
        try {
            Optional<Boolean> written = Waiting.on(monitor -> {
                // The extract itself stays as it was made, to tell what has been edited since.
                Plan moved = EcoreUtil.copy(extract);
                origin.ifPresent(from -> RelativePaths.move(moved, from, file));
                if (session.isPresent()) {
                    session.get().writeExtract(file, moved, monitor);
                } else {
                    PlanFiles.write(file, moved, Mode.SINGLE, monitor);
                }
                return true;
            });
            if (written.isPresent()) {
                UserProfile.get().recent().add(file);
                tell(file);
                if (remove) {
                    Periods.removeExtracted(site.document(), extract);
                }
            }
        } catch (PlanFileException failure) {
            MessageDialog.openError(
                    site.shell(),
                    Messages.get("extract.title"),
                    Terms.literal(Messages.get("extract.failed", failure.getMessage())));
        }
    }

    private void tell(Path file) {
        Strip strip = new Strip(site, site.addBanner());
        strip.addLink(Messages.get("extract.show"), () -> {
            strip.say("");
            PlanEditor.open(site.editor().getSite().getPage(), OpenPlans.get().of(file));
        });
        strip.addLink(Messages.get("extract.close"), () -> strip.say(""));
        strip.say(Messages.get("extract.written", file));
    }
}
