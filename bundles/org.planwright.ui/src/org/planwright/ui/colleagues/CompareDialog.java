package org.planwright.ui.colleagues;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.Difference;
import org.planwright.storage.compare.Differences;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Lists how a copy differs from a plan. The ticked differences are taken over in one undo step. */
public final class CompareDialog extends TitleAreaDialog {
    private static final int ALL = IDialogConstants.CLIENT_ID;
    private static final int NONE = IDialogConstants.CLIENT_ID + 1;

    private final PlanDocument document;
    private final Path copy;
    private final List<Difference> differences;
    private final Set<Difference> accepted = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Table table;

    private CompareDialog(Shell shell, PlanDocument document, Path copy, List<Difference> differences) {
        super(shell);
        this.document = document;
        this.copy = copy;
        this.differences = differences;
        setHelpAvailable(false);
    }

    /** Reads the copy and compares off the UI thread, and then shows the dialog. */
    public static void compare(Shell shell, PlanDocument document, Path copy) {
        String title = Messages.get("compare.title");
        Executor uiThread = shell.getDisplay()::asyncExec;
        Waiting.withPassword(shell, title, password -> monitor -> {
                    Plan theirs = PlanFiles.read(copy, password, monitor).plan();
                    // Colleagues go on editing the plan itself.
                    Plan mine = CompletableFuture.supplyAsync(() -> EcoreUtil.copy(document.plan()), uiThread)
                            .join();
                    try {
                        return Differences.between(mine, theirs);
                    } catch (Refusal unrelated) {
                        throw new PlanFileException(copy, unrelated.getMessage(), unrelated);
                    }
                })
                .ifPresent(differences -> {
                    if (differences.isEmpty()) {
                        MessageDialog.openInformation(shell, title, Terms.literal(Messages.get("compare.same", copy)));
                    } else {
                        new CompareDialog(shell, document, copy, differences).open();
                    }
                });
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Messages.get("compare.title"));
        setTitle(Terms.literal(Messages.get("compare.heading", differences.size(), copy.getFileName())));
        setMessage(Messages.get("compare.explanation"));
        Composite area = (Composite) super.createDialogArea(parent);
        TableList<Difference> list = new TableList<>(area, SWT.VIRTUAL | SWT.CHECK | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(1030, 360).applyTo(list.table());
        list.column(Messages.get("compare.what"), Difference::subject).setWidth(360);
        list.column(Messages.get("compare.difference"), CompareDialog::kind).setWidth(140);
        list.column(Messages.get("compare.mine"), Difference::mine).setWidth(260);
        list.column(Messages.get("compare.theirs"), Difference::theirs).setWidth(260);
        list.dress((item, difference) -> item.setChecked(accepted.contains(difference)));
        list.onTick((difference, ticked) -> choose(List.of(difference), ticked));
        list.show(differences);
        table = list.table();
        return area;
    }

    private static String kind(Difference difference) {
        return switch (difference.kind()) {
            case ADDED -> Messages.get("compare.added");
            case REMOVED -> Messages.get("compare.removed");
            case MOVED -> Messages.get("compare.moved");
            case CHANGED -> Messages.get("compare.changed", difference.field());
        };
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, ALL, Messages.get("compare.all"), false);
        createButton(parent, NONE, Messages.get("compare.none"), false);
        createButton(parent, IDialogConstants.OK_ID, Messages.get("compare.accept"), true)
                .setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == ALL || id == NONE) {
            choose(differences, id == ALL);
            Objects.requireNonNull(table).clearAll();
        } else {
            super.buttonPressed(id);
        }
    }

    private void choose(List<Difference> some, boolean ticked) {
        some.forEach(ticked ? accepted::add : accepted::remove);
        setErrorMessage(null);
        getButton(IDialogConstants.OK_ID).setEnabled(!accepted.isEmpty());
    }

    @Override
    protected void okPressed() {
        try {
            Differences.accept(
                    document, differences.stream().filter(accepted::contains).toList());
            super.okPressed();
        } catch (Refusal refusal) {
            setErrorMessage(refusal.getMessage());
        }
    }
}
