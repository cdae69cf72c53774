package org.planwright.ui.exchange;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.Fields;

/** The path of a wizard's file, with a button that asks for one. */
public final class PathField {
    private PathField() {}

    public static Text add(Fields fields, Supplier<Optional<Path>> browsing) {
        Composite line = fields.line(Messages.get("file.name"), 2);
        Text path = Controls.text(line);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(path);
        Controls.button(
                line,
                Messages.get("file.browse"),
                () -> browsing.get().map(Path::toString).ifPresent(path::setText));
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
}
