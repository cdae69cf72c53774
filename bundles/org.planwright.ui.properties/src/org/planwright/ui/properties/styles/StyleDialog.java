package org.planwright.ui.properties.styles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.plans.Failure;
import org.planwright.ui.properties.form.Form;
import org.planwright.ui.properties.form.PlanSubject;
import org.planwright.ui.properties.text.Messages;
import org.planwright.ui.text.Terms;

/**
 * Edits the colour rules or favourite shapes of a plan and of its files. Each edit takes effect at once, as one step.
 */
public final class StyleDialog<E extends Named> extends Dialog {
    private static final int UNDO = IDialogConstants.CLIENT_ID;

    private final DocumentSite site;
    private final StyleKind<E> kind;
    private final List<Runnable> viewers = new ArrayList<>();
    private List<Optional<Path>> places = List.of();
    private Optional<Path> place = Optional.empty();
    private Shelf shelf;
    private @Nullable Composite body;

    public StyleDialog(DocumentSite site, StyleKind<E> kind) {
        super(site.shell());
        this.site = site;
        this.kind = kind;
        shelf = new Shelf(site, place);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(kind.title());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.fillDefaults().applyTo(area);
        createHead(area);
        Composite content = new Composite(area, SWT.NONE);
        content.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 380).applyTo(content);
        body = content;
        PlanSubject.follow(site.plan(), area, this::refresh);
        site.plan().styles().reload();
        return area;
    }

    private void createHead(Composite area) {
        Composite head = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .extendedMargins(11, 11, 11, 0)
                .applyTo(head);
        Label purpose = new Label(head, SWT.WRAP);
        purpose.setText(kind.purpose());
        GridDataFactory.fillDefaults()
                .span(5, 1)
                .grab(true, false)
                .hint(620, SWT.DEFAULT)
                .applyTo(purpose);
        new Label(head, SWT.NONE).setText(Messages.get("styles.keptIn"));
        Combo combo = new Combo(head, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(160, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> turnTo(places.get(combo.getSelectionIndex())));
        viewers.add(() -> {
            String[] names = places.stream()
                    .map(each -> each.map(file -> Objects.toString(file.getFileName(), ""))
                            .orElse(Messages.get("styles.thisPlan")))
                    .toArray(String[]::new);
            if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
            }
            combo.select(places.indexOf(place));
        });
        addButton(
                head,
                Messages.get("styles.useFile"),
                () -> true,
                () -> StyleFiles.choose(getShell(), kind.title(), site.plan().file())
                        .ifPresent(this::use));
        addButton(
                head,
                Messages.get("styles.newFile"),
                () -> true,
                () -> StyleFiles.create(getShell(), kind.title(), site.plan().file())
                        .ifPresent(this::use));
        addButton(head, Messages.get("styles.stopUsing"), () -> !fileName().isEmpty(), () -> setFileName(""));
    }

    private void addButton(Composite head, String text, BooleanSupplier applies, Runnable edit) {
        Button button = Controls.button(head, text, () -> attempt(edit));
        viewers.add(() -> button.setEnabled(!site.plan().isReadOnly() && applies.getAsBoolean()));
    }

    /** No button is the default, because Enter takes the text of a field. */
    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        Button undo = createButton(parent, UNDO, Messages.get("styles.undo"), false);
        viewers.add(() -> {
            undo.setEnabled(shelf.undoLabel().isPresent());
            undo.setToolTipText(shelf.undoLabel().map(Terms::literal).orElse(null));
        });
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        refresh();
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == UNDO) {
            attempt(() -> shelf.document().ifPresent(PlanDocument::undo));
        } else {
            super.buttonPressed(id);
        }
    }

    private void attempt(Runnable edit) {
        try {
            commit();
            edit.run();
        } catch (Refusal refusal) {
            MessageDialog.openWarning(getShell(), kind.title(), Terms.literal(refusal.getMessage()));
        }
    }

    private String fileName() {
        return kind.file().getter().apply(site.document().plan());
    }

    private void setFileName(String name) {
        ElementEdits.update(
                site.document(),
                List.of(site.document().plan()),
                kind.file().name(),
                plan -> kind.file().setter().accept(plan, name));
    }

    private void use(Path file) {
        if (site.plan().file().equals(Optional.of(file))) {
            throw new Refusal(Messages.get("styles.itself"));
        }
        setFileName(StyleFiles.nameFor(file, site.plan().file()));
        turnTo(Optional.of(file));
    }

    private void turnTo(Optional<Path> next) {
        Composite content = Objects.requireNonNull(body);
        if (!next.equals(place)) {
            commit();
            Stream.of(content.getChildren()).forEach(Control::dispose);
            Shelf left = shelf;
            place = next;
            shelf = new Shelf(site, next);
            left.close(getShell());
        }
        refresh();
    }

    private void refresh() {
        places = Stream.concat(
                        Stream.of(Optional.<Path>empty()),
                        Stream.concat(site.plan().styles().locate(fileName()).stream(), kind.alwaysLoaded().stream())
                                .map(Optional::of)
                                .filter(file -> !file.equals(site.plan().file())))
                .distinct()
                .toList();
        if (places.contains(place)) {
            showShelf(Objects.requireNonNull(body));
            viewers.forEach(Runnable::run);
        } else {
            turnTo(Optional.empty());
        }
    }

    /** Shows the list once the shelf has loaded, and until then why not. */
    private void showShelf(Composite content) {
        if (list().isEmpty()) {
            Stream.of(content.getChildren()).forEach(Control::dispose);
            Control shown;
            if (shelf.document().isPresent()) {
                shown = new StyleList<>(
                        content, kind, shelf.plan(), site.document().plan());
            } else {
                Form<Plan> waiting = new Form<>(content, PlanSubject.of(shelf.plan()));
                waiting.note(shelf.plan().failure().map(Failure::message).orElse(Messages.get("styles.loading")));
                shown = waiting.control();
            }
            PlanSubject.follow(shelf.plan(), shown, this::refresh);
            content.layout(true, true);
        }
    }

    private Optional<StyleList<?>> list() {
        return Optional.ofNullable(body).stream()
                .filter(content -> !content.isDisposed())
                .flatMap(content -> Stream.of(content.getChildren()))
                .filter(StyleList.class::isInstance)
                .<StyleList<?>>map(StyleList.class::cast)
                .findFirst();
    }

    private boolean commit() {
        return list().map(StyleList::commit).orElse(true);
    }

    @Override
    public boolean close() {
        if (getShell() == null || !commit()) {
            return false;
        }
        boolean closed = super.close();
        shelf.close(site.shell());
        return closed;
    }
}
