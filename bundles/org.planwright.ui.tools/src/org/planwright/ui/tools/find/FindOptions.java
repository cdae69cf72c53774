package org.planwright.ui.tools.find;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.planwright.core.find.Likeness;
import org.planwright.core.find.Scope;
import org.planwright.core.find.Search;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.tools.text.Messages;

/** The check boxes that say where to look, and what to ignore. */
final class FindOptions {
    private final Map<Scope, Button> scopes = new EnumMap<>(Scope.class);
    private final Button anyCase;
    private final Button anyWidth;
    private final Button anySpaces;

    FindOptions(Composite parent, Runnable changed) {
        Composite line = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(line);
        new Label(line, SWT.NONE).setText(Messages.get("find.in"));
        for (Scope scope : Scope.values()) {
            scopes.put(scope, box(line, FindBar.name(scope), true, changed));
        }
        new Label(line, SWT.NONE).setLayoutData(new RowData(8, 1));
        new Label(line, SWT.NONE).setText(Messages.get("find.ignore"));
        anyCase = box(line, Messages.get("find.case"), Likeness.USUAL.anyCase(), changed);
        anyWidth = box(line, Messages.get("find.width"), Likeness.USUAL.anyWidth(), changed);
        anySpaces = box(line, Messages.get("find.spaces"), Likeness.USUAL.anySpaces(), changed);
    }

    private static Button box(Composite line, String text, boolean on, Runnable changed) {
        return Controls.onSelect(Controls.check(line, text, on), changed);
    }

    Search search(String text) {
        return new Search(
                text,
                new Likeness(anyCase.getSelection(), anyWidth.getSelection(), anySpaces.getSelection()),
                scopes.keySet().stream()
                        .filter(scope -> scopes.get(scope).getSelection())
                        .collect(Collectors.toSet()));
    }
}
