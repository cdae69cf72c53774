package org.planwright.ui.exchange;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.text.Terms;

/** Labelled fields of a wizard's page, which can come and go. */
public record WizardFields(Composite grid) {
    public static WizardFields in(Composite parent, int pairs) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2 * pairs).spacing(8, 6).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return new WizardFields(grid);
    }

    public <C extends Control> C add(String name, Function<Composite, C> maker) {
        Label label = new Label(grid, SWT.NONE);
        label.setText(Terms.literal(name));
        GridDataFactory.swtDefaults().applyTo(label);
        C control = maker.apply(grid);
        control.setData(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(control);
        return control;
    }

    /** The first entry is chosen. */
    public Combo choice(String name, Stream<String> entries, Runnable onChange) {
        Combo combo = add(name, parent -> new Combo(parent, SWT.READ_ONLY));
        entries.forEach(combo::add);
        combo.select(0);
        combo.addListener(SWT.Selection, event -> onChange.run());
        return combo;
    }

    public Button tick(String text, Runnable onChange) {
        Button button = add("", parent -> new Button(parent, SWT.CHECK));
        button.setText(text);
        button.addListener(SWT.Selection, event -> onChange.run());
        return button;
    }

    /** A path, with a button that asks for one. */
    public Text file(String name, Supplier<Optional<Path>> browsing) {
        Composite line = add(name, parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        Text path = new Text(line, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(path);
        Button browse = new Button(line, SWT.PUSH);
        browse.setText(Messages.get("file.browse"));
        browse.addListener(SWT.Selection, event -> browsing.get().ifPresent(file -> path.setText(file.toString())));
        return path;
    }

    /** Empty unless the text is a whole path. */
    public static Optional<Path> path(Text field) {
        try {
            return Optional.of(Path.of(field.getText().strip()))
                    .filter(Path::isAbsolute)
                    .filter(path -> path.getFileName() != null);
        } catch (InvalidPathException notYet) {
            return Optional.empty();
        }
    }

    public void show(Control field, boolean shown) {
        for (Control each : List.of(field, (Control) field.getData())) {
            each.setVisible(shown);
            ((GridData) each.getLayoutData()).exclude = !shown;
        }
        grid.getParent().layout(true, true);
    }

    /** For a choice whose first entry is "automatic". */
    public static <T> Optional<T> chosen(Combo combo, List<T> values) {
        return combo.getSelectionIndex() <= 0
                ? Optional.empty()
                : Optional.of(values.get(combo.getSelectionIndex() - 1));
    }
}
