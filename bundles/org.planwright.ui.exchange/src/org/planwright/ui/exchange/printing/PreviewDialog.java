package org.planwright.ui.exchange.printing;

import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.text.Terms;

/** The set-up beside the page that it gives, and the ways to put that out. */
final class PreviewDialog extends Dialog {
    private static final int PRINT = IDialogConstants.CLIENT_ID;
    private static final int SAVE = PRINT + 1;
    private static final int COPY = PRINT + 2;

    private final Printout printout;
    private @Nullable Parts parts;
    private PreviewPane.Outcome outcome = new PreviewPane.Outcome(0, 0, List.of());

    private record Parts(
            SetUpTabs tabs, PreviewPane pane, Label position, Label message, List<Button> back, List<Button> on) {}

    PreviewDialog(Shell parent, Printout printout) {
        super(parent);
        this.printout = printout;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.get("preview.title"));
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = getParentShell().getMonitor().getClientArea();
        return new Point(Math.min(1400, screen.width - 60), Math.min(900, screen.height - 50));
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(10, 10, 10, 0)
                .spacing(10, 6)
                .applyTo(area);
        SetUpTabs tabs = new SetUpTabs(area, printout, () -> parts().pane().refresh());
        Composite right = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(right);
        GridLayoutFactory.fillDefaults().applyTo(right);
        PreviewPane pane = new PreviewPane(right, printout, this::show);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
        Composite turning = new Composite(right, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(turning);
        GridLayoutFactory.fillDefaults().numColumns(5).applyTo(turning);
        List<Button> back = List.of(
                turner(turning, Messages.get("preview.first"), () -> 0),
                turner(turning, Messages.get("preview.back"), () -> pane.page() - 1));
        Label position = new Label(turning, SWT.CENTER);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(position);
        List<Button> on = List.of(
                turner(turning, Messages.get("preview.next"), () -> pane.page() + 1),
                turner(turning, Messages.get("preview.last"), () -> outcome.count() - 1));
        Label message = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(message);
        parts = new Parts(tabs, pane, position, message, back, on);
        pane.setFocus();
        return area;
    }

    private Button turner(Composite parent, String text, IntSupplier page) {
        return Controls.button(parent, text, () -> parts().pane().turnTo(page.getAsInt()));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, COPY, Messages.get("preview.copy"), false);
        createButton(parent, SAVE, Messages.get("preview.save"), false);
        createButton(parent, IDialogConstants.CANCEL_ID, Messages.get("preview.close"), false);
        createButton(parent, PRINT, Messages.get("preview.print"), false);
    }

    private void show(PreviewPane.Outcome newest) {
        outcome = newest;
        Parts all = parts();
        all.position()
                .setText(
                        newest.count() == 0 ? "" : Messages.get("preview.position", newest.page() + 1, newest.count()));
        all.back().forEach(button -> button.setEnabled(newest.page() > 0));
        all.on().forEach(button -> button.setEnabled(newest.page() + 1 < newest.count()));
        IntStream.of(PRINT, SAVE, COPY)
                .forEach(id -> getButton(id)
                        .setEnabled(newest.count() > 0 && all.tabs().fault().isEmpty()));
        tell(all.tabs().fault().orElse(String.join(" ", newest.messages())));
    }

    private void tell(String text) {
        parts().message().setText(Terms.literal(text));
        parts().message().requestLayout();
    }

    @Override
    protected void buttonPressed(int id) {
        try {
            switch (id) {
                case PRINT -> {
                    if (Printing.print(getShell(), printout).isPresent()) {
                        close();
                    }
                }
                case SAVE -> PictureFiles.save(getShell(), printout).ifPresent(report -> tell(report.text()));
                case COPY ->
                    PictureClipboard.copy(getShell(), printout, printout.settings(), outcome.page())
                            .ifPresent(report -> tell(report.text()));
                default -> super.buttonPressed(id);
            }
        } catch (Refusal refusal) {
            MessageDialog.openWarning(getShell(), getShell().getText(), Terms.literal(refusal.getMessage()));
        }
    }
}
