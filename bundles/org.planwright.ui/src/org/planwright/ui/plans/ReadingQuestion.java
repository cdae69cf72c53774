package org.planwright.ui.plans;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.Ambiguity;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Asks what a file leaves open: its encoding, or the order of day and month. */
public final class ReadingQuestion extends FieldDialog {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-31j",
            "EUC-JP",
            "x-windows-949",
            "GB18030",
            "Big5",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-windows-874",
            "IBM850");

    private final Path file;
    private final Ambiguity.Subject subject;
    private int chosen;

    private ReadingQuestion(Shell shell, String title, Path file, Ambiguity.Subject subject) {
        super(shell, title);
        this.file = file;
        this.subject = subject;
    }

    /**
     * Reads in the background, again after each answer. Empty if the user cancels, or after a failure, which is shown.
     */
    public static <T> Optional<T> read(
            Shell shell, String title, Path file, Function<ReadOptions, Waiting.Work<T>> reading) {
        ReadOptions options = ReadOptions.DETECT;
        while (true) {
            try {
                return Waiting.on(reading.apply(options));
            } catch (PlanFileException failure) {
                Optional<ReadingQuestion> question =
                        Ambiguity.behind(failure).map(subject -> new ReadingQuestion(shell, title, file, subject));
                if (question.isEmpty()) {
                    MessageDialog.openError(shell, title, Terms.literal(failure.getMessage()));
                }
                if (question.isEmpty() || question.get().open() != OK) {
                    return Optional.empty();
                }
                options = question.get().answered(options);
            }
        }
    }

    private ReadOptions answered(ReadOptions before) {
        return subject == Ambiguity.Subject.ENCODING
                ? new ReadOptions(Charset.forName(ENCODINGS.get(chosen)), before.dateOrder())
                : new ReadOptions(before.encoding(), DateOrder.values()[chosen]);
    }

    @Override
    protected void createFields(Composite grid) {
        boolean encoding = subject == Ambiguity.Subject.ENCODING;
        note(
                grid,
                encoding
                        ? Messages.get("reading.whichEncoding", file.getFileName())
                        : Messages.get("reading.whichOrder", file.getFileName()));
        Combo answers = field(
                grid,
                encoding ? Messages.get("reading.encoding") : Messages.get("reading.order"),
                parent -> new Combo(parent, SWT.READ_ONLY));
        answers.setItems((encoding ? Messages.get("reading.encodings") : Messages.get("reading.orders")).split("\\|"));
        answers.select(0);
        answers.addListener(SWT.Selection, event -> chosen = answers.getSelectionIndex());
    }

    @Override
    protected void accept() {
        // Any answer will do.
    }
}
