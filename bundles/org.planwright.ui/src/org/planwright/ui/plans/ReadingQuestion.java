package org.planwright.ui.plans;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.Ambiguity;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Encodings;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Asks what a file leaves open: its encoding, or the order of day and month. */
public final class ReadingQuestion extends FieldDialog {
    private final String name;
    private final Ambiguity.Subject subject;
    private int chosen;

    private ReadingQuestion(Shell shell, String title, String name, Ambiguity.Subject subject) {
        super(shell, title);
        this.name = name;
        this.subject = subject;
    }

    /** In the order of {@link DateOrder}. */
    public static List<String> orders() {
        return List.of(Messages.get("reading.orders").split("\\|"));
    }

    /** Returns the options with the answer; empty if the user cancels. */
    static Optional<ReadOptions> ask(
            Shell shell, String title, String name, Ambiguity.Subject subject, ReadOptions before) {
        ReadingQuestion question = new ReadingQuestion(shell, title, name, subject);
        return question.open() != OK
                ? Optional.empty()
                : Optional.of(
                        subject == Ambiguity.Subject.ENCODING
                                ? before.withEncoding(Encodings.ALL.get(question.chosen))
                                : before.withDateOrder(DateOrder.values()[question.chosen]));
    }

    /**
     * Reads in the background, again after each answer. Empty if the user cancels, or after a failure, which is shown.
     *
     * @param name of what is read
     */
    public static <T> Optional<T> read(
            Shell shell, String title, String name, Function<ReadOptions, Waiting.Work<T>> reading) {
        for (Optional<ReadOptions> options = Optional.of(ReadOptions.DETECT); options.isPresent(); ) {
            try {
                return Waiting.on(reading.apply(options.get()));
            } catch (PlanFileException | Refusal failure) {
                Optional<Ambiguity.Subject> subject = Ambiguity.behind(failure);
                if (subject.isEmpty()) {
                    MessageDialog.openError(shell, title, Terms.literal(failure.getMessage()));
                    break;
                }
                options = ask(shell, title, name, subject.get(), options.get());
            }
        }
        return Optional.empty();
    }

    @Override
    protected Runnable createFields(Fields fields) {
        boolean encoding = subject == Ambiguity.Subject.ENCODING;
        fields.note(encoding ? Messages.get("reading.whichEncoding", name) : Messages.get("reading.whichOrder", name));
        Combo answers = fields.choice(
                encoding ? Messages.get("reading.encoding") : Messages.get("reading.order"),
                (encoding ? Encodings.names() : orders()).stream());
        return () -> chosen = answers.getSelectionIndex();
    }
}
