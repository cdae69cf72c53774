package org.planwright.ui.properties.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.dialogs.ListDialog;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.model.Documented;
import org.planwright.model.PlanPackage;
import org.planwright.model.RelatedDocument;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.DocumentCompanion;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/** Attaches, removes and opens the related documents of one editor's plan. */
public final class Documents implements DocumentCompanion {
    private static final int MOST_LISTED = 200;

    private @Nullable DocumentSite installed;
    private Launcher launcher = Program::launch;

    @Override
    public void install(DocumentSite site) {
        installed = site;
        if (site instanceof ChartSite chart) {
            DocumentDrop.install(chart);
        }
    }

    public void setLauncher(Launcher other) {
        launcher = other;
    }

    private DocumentSite site() {
        return Objects.requireNonNull(installed);
    }

    /** Asking for the list would make an empty one in each of very many elements. */
    static boolean hasAny(Documented owner) {
        return owner.eIsSet(PlanPackage.Literals.DOCUMENTED__DOCUMENTS);
    }

    private static Stream<RelatedDocument> of(List<Documented> owners) {
        return owners.stream().filter(Documents::hasAny).flatMap(owner -> owner.getDocuments().stream());
    }

    /** Each once, and only the first of very many. */
    public static List<String> locations(List<Documented> owners) {
        return of(owners)
                .map(RelatedDocument::getLocation)
                .distinct()
                .limit(MOST_LISTED)
                .toList();
    }

    /** Asks for files with the system's dialog. */
    public void attachFiles(List<Documented> owners) {
        List<String> locations =
                AttachDialog.chooseFiles(site().shell(), site().plan().file(), SWT.MULTI);
        if (!locations.isEmpty()) {
            attach(owners, locations);
        }
    }

    /** Asks for an address or a path. */
    public void attachTyped(List<Documented> owners) {
        new AttachDialog(site().shell(), site().plan().file(), location -> attach(owners, List.of(location))).open();
    }

    /** The owners are looked up again, because colleagues' edits went on arriving under the dialog. */
    private void attach(List<Documented> owners, List<String> locations) {
        PlanDocument document = site().document();
        List<Documented> present = owners.stream()
                .flatMap(owner -> document.index().find(owner.getId(), Documented.class).stream())
                .toList();
        if (present.isEmpty()) {
            owners.forEach(owner -> ElementEdits.requirePresent(document, owner));
        }
        ListEdits.attach(document, present, locations);
    }

    public void remove(List<Documented> owners, String location) {
        ElementEdits.delete(
                site().document(),
                of(owners).filter(each -> each.getLocation().equals(location)).toList());
    }

    /** Opens the only document, or lets the user choose. */
    void openOneOf(List<Documented> owners) {
        List<String> locations = locations(owners);
        if (locations.size() == 1) {
            open(locations.get(0));
            return;
        }
        ListDialog dialog = new ListDialog(site().shell());
        dialog.setTitle(Messages.get("documents.openTitle"));
        dialog.setMessage(Messages.get("documents.which"));
        dialog.setHelpAvailable(false);
        dialog.setHeightInChars(8);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(location -> Locations.visible((String) location)));
        dialog.setInput(locations);
        dialog.setInitialElementSelections(locations.subList(0, 1));
        if (dialog.open() == Window.OK) {
            Stream.of(dialog.getResult()).forEach(location -> open((String) location));
        }
    }

    /** Returns at once. What may be a program opens only after a confirmation. */
    public void open(String location) {
        Optional<Path> plan = site().plan().file();
        inBackground(() -> Opening.of(location, plan), opening -> {
            if (opening.kind() == Opening.Kind.PLAN) {
                PlanEditor.open(
                        site().editor().getSite().getPage(), OpenPlans.get().of(Path.of(opening.target())));
            } else if (opening.kind() == Opening.Kind.HARMLESS || confirm(opening)) {
                inBackground(() -> launcher.launch(opening.target()), launched -> {
                    if (!launched) {
                        explain(Messages.get("documents.noProgram", Locations.visible(opening.target())));
                    }
                });
            }
        });
    }

    /** Cancel is the default, so that a hasty Enter starts nothing. */
    private boolean confirm(Opening opening) {
        String name = Locations.visible(opening.target());
        String question = opening.kind() == Opening.Kind.DOUBTFUL_FILE
                ? Messages.get("documents.confirmFile", name)
                : Messages.get("documents.confirmAddress", name);
        return new MessageDialog(
                                site().shell(),
                                Messages.get("documents.openTitle"),
                                null,
                                Terms.literal(question),
                                MessageDialog.WARNING,
                                1,
                                Messages.get("documents.openAnyway"),
                                IDialogConstants.CANCEL_LABEL)
                        .open()
                == 0;
    }

    private void explain(String sentence) {
        MessageDialog.openWarning(site().shell(), Messages.get("documents.openTitle"), Terms.literal(sentence));
    }

    private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
        Display display = site().control().getDisplay();
        Job.create(Messages.get("job.document"), (ICoreRunnable) monitor -> {
                    Runnable next = outcome(work, then);
                    if (!monitor.isCanceled() && !display.isDisposed()) {
                        display.asyncExec(() -> {
                            if (!site().control().isDisposed()) {
                                next.run();
                            }
                        });
                    }
                })
                .schedule();
    }

    private <T> Runnable outcome(Supplier<T> work, Consumer<T> then) {
        try {
            T result = work.get();
            return () -> then.accept(result);
        } catch (Refusal refusal) {
            return () -> explain(refusal.getMessage());
        }
    }
}
