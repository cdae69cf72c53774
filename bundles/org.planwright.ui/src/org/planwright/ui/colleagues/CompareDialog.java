package org.planwright.ui.colleagues;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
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
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.Difference;
import org.planwright.storage.compare.Differences;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.fields.VirtualTables;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Lists how a copy differs from a plan. The ticked differences are taken over in one undo step. */
public final class CompareDialog extends TitleAreaDialog {
    private static final int ALL = IDialogConstants.CLIENT_ID;
    private static final int NONE = IDialogConstants.CLIENT_ID + 1;

    private static final List<Integer> COLUMN_WIDTHS = List.of(360, 140, 260, 260);

    private final PlanDocument document;
    private final Path copy;
    private final List<Difference> differences;
    private final BitSet accepted = new BitSet();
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
        Table list = new Table(area, SWT.VIRTUAL | SWT.CHECK | SWT.FULL_SELECTION);
        list.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(1030, 360).applyTo(list);
        for (String heading : List.of(
                Messages.get("compare.what"),
                Messages.get("compare.difference"),
                Messages.get("compare.mine"),
                Messages.get("compare.theirs"))) {
            TableColumn column = new TableColumn(list, SWT.NONE);
            column.setText(heading);
            column.setWidth(COLUMN_WIDTHS.get(list.indexOf(column)));
        }
        VirtualTables.onData(list, event -> {
            Difference difference = differences.get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(Stream.of(difference.subject(), kind(difference), difference.mine(), difference.theirs())
                    .map(TextFit::oneLine)
                    .toArray(String[]::new));
            item.setChecked(accepted.get(event.index));
        });
        list.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                accepted.set(list.indexOf((TableItem) event.item), ((TableItem) event.item).getChecked());
                choiceChanged();
            }
        });
        list.setItemCount(differences.size());
        table = list;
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
            accepted.set(0, differences.size(), id == ALL);
            Objects.requireNonNull(table).clearAll();
            choiceChanged();
        } else {
            super.buttonPressed(id);
        }
    }

    private void choiceChanged() {
        setErrorMessage(null);
        getButton(IDialogConstants.OK_ID).setEnabled(!accepted.isEmpty());
    }

    @Override
    protected void okPressed() {
        try {
            Differences.accept(
                    document, accepted.stream().mapToObj(differences::get).toList());
            super.okPressed();
        } catch (Refusal refusal) {
            setErrorMessage(refusal.getMessage());
        }
    }
}
