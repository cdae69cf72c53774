package org.planwright.ui.tools.sets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.planwright.core.document.Refusal;
import org.planwright.core.whole.RelativePaths;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.sets.PlanSet;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.text.Messages;

/** Edits the list of a plan set, saves it, and opens the set. */
final class SetDialog extends FieldDialog {
    private final IWorkbenchPage page;
    private final Optional<Path> file;
    private final List<Path> plans;

    private SetDialog(IWorkbenchPage page, Optional<Path> file, List<Path> plans) {
        super(
                page.getWorkbenchWindow().getShell(),
                file.map(path -> Messages.get("set.editTitle", path.getFileName()))
                        .orElse(Messages.get("set.newTitle")));
        this.page = page;
        this.file = file;
        this.plans = new ArrayList<>(plans);
    }

    /** It starts with the plans that are open in the page. */
    static void create(IWorkbenchPage page) {
        new SetDialog(
                        page,
                        Optional.empty(),
                        Stream.of(page.getEditorReferences())
                                .flatMap(reference -> reference.getEditor(false) instanceof PlanEditor editor
                                        ? editor.plan().session().stream()
                                        : Stream.empty())
                                .map(PlanSession::file)
                                .distinct()
                                .toList())
                .open();
    }

    static void edit(IWorkbenchPage page, Path file) {
        Waiting.<PlanSet>withPassword(
                        page.getWorkbenchWindow().getShell(),
                        Messages.get("set.title"),
                        password -> monitor -> PlanSet.read(file, ReadOptions.DETECT, monitor))
                .ifPresent(set -> new SetDialog(page, Optional.of(file), set.plans()).open());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        fields.note(Messages.get("set.help"));
        TableList<Path> list = new TableList<>(fields.grid(), SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        list.label(plan -> file.map(set -> RelativePaths.between(set, plan)).orElse(plan.toString()));
        Table table = list.table();
        GridDataFactory.fillDefaults().grab(true, true).hint(440, 200).applyTo(table);
        Composite side = new Composite(fields.grid(), SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(side);
        Controls.button(side, Messages.get("set.add"), () -> {
            plans.addAll(choosePlans());
            show(list, plans.size() - 1);
        });
        Button remove = Controls.button(side, Messages.get("set.remove"), () -> {
            int index = table.getSelectionIndex();
            plans.remove(index);
            show(list, Math.min(index, plans.size() - 1));
        });
        Button up = Controls.button(side, Messages.get("set.up"), () -> move(list, -1));
        Button down = Controls.button(side, Messages.get("set.down"), () -> move(list, 1));
        GridLayoutFactory.fillDefaults().applyTo(side);
        Stream.of(side.getChildren()).forEach(GridDataFactory.fillDefaults()::applyTo);
        table.addListener(SWT.Selection, event -> {
            int index = table.getSelectionIndex();
            remove.setEnabled(index >= 0);
            up.setEnabled(index > 0);
            down.setEnabled(index >= 0 && index < plans.size() - 1);
        });
        show(list, 0);
        return this::accept;
    }

    private void move(TableList<Path> list, int direction) {
        int index = list.table().getSelectionIndex();
        Collections.swap(plans, index, index + direction);
        show(list, index + direction);
    }

    private void show(TableList<Path> list, int selected) {
        list.show(List.copyOf(plans));
        list.table().setSelection(selected);
        list.table().notifyListeners(SWT.Selection, new Event());
    }

    private List<Path> choosePlans() {
        FileDialog dialog = chooser(SWT.OPEN | SWT.MULTI, Messages.get("set.plans"), PlanFiles.EXTENSION);
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    private Optional<Path> chooseTarget() {
        FileDialog dialog = chooser(SWT.SAVE, Messages.get("set.title"), PlanSet.EXTENSION);
        dialog.setOverwrite(true);
        dialog.setFileName(Messages.get("set.name") + "." + PlanSet.EXTENSION);
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        if (chosen.filter(PlanSet::isNamedLikeASet).isPresent()) {
            return chosen;
        }
        // The dialog has asked about the name without the extension, not about this one.
        return chosen.map(path -> Path.of(path + "." + PlanSet.EXTENSION))
                .filter(path -> !Files.exists(path)
                        || MessageDialog.openConfirm(
                                getShell(),
                                Messages.get("set.title"),
                                Terms.literal(Messages.get("set.replace", path))));
    }

    private FileDialog chooser(int style, String kind, String extension) {
        FileDialog dialog = new FileDialog(getShell(), style);
        dialog.setText(kind);
        dialog.setFilterNames(kind);
        dialog.setFilterExtensions("*." + extension);
        file.or(() -> plans.stream().findFirst())
                .map(Path::getParent)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog;
    }

    private void accept() {
        if (plans.isEmpty()) {
            throw new Refusal(Messages.get("set.empty"));
        }
        PlanSet set = new PlanSet(plans);
        Path target = file.or(this::chooseTarget).orElseThrow(SetDialog::unsaved);
        try {
            Waiting.on(monitor -> {
                        set.write(target);
                        return target;
                    })
                    .orElseThrow(SetDialog::unsaved);
        } catch (PlanFileException failure) {
            throw new Refusal(failure.getMessage(), failure);
        }
        getShell().getDisplay().asyncExec(() -> SetHandler.reopen(page, target));
    }

    private static Refusal unsaved() {
        return new Refusal(Messages.get("set.unsaved"));
    }
}
