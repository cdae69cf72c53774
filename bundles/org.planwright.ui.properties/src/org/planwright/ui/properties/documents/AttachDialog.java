package org.planwright.ui.properties.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.properties.text.Messages;

/** Asks for the address or the path of a document. */
final class AttachDialog extends FieldDialog {
    private final Optional<Path> plan;
    private final Consumer<String> attach;

    AttachDialog(Shell parent, Optional<Path> plan, Consumer<String> attach) {
        super(parent, Messages.get("documents.attachTitle"));
        this.plan = plan;
        this.attach = attach;
    }

    /** Their locations; none if the user cancels. */
    static List<String> chooseFiles(Shell shell, Optional<Path> plan, int style) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
        dialog.setText(Messages.get("documents.attachTitle"));
        plan.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(name -> Locations.of(Path.of(dialog.getFilterPath(), name), plan))
                        .toList();
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Text text = fields.text(Messages.get("documents.location"), "");
        Button browse = Controls.button(fields.grid(), Messages.get("documents.browse"), () -> {
            chooseFiles(getShell(), plan, SWT.SINGLE).forEach(text::setText);
            text.setFocus();
        });
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(browse);
        fields.note(Messages.get("documents.dropHint"));
        return () -> attach.accept(Locations.ofText(text.getText(), plan));
    }
}
