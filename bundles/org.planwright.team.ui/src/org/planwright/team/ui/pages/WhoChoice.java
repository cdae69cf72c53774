package org.planwright.team.ui.pages;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.surface.TextFit;
import org.planwright.model.Row;
import org.planwright.team.ui.text.Messages;

/** Chooses everybody, a group or a member. */
final class WhoChoice {
    private final Combo combo;
    private List<String> ids = List.of();

    /** @param onChoice gets the id, which is empty for everybody */
    WhoChoice(Composite parent, Consumer<String> onChoice) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(Messages.get("who.tip"));
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> onChoice.accept(ids.get(combo.getSelectionIndex())));
    }

    void show(List<Row> rows, boolean withEverybody, String chosenId) {
        ids = Stream.concat(
                        withEverybody ? Stream.of("") : Stream.empty(),
                        rows.stream().map(Row::getId))
                .toList();
        String[] names = Stream.concat(
                        withEverybody ? Stream.of(Messages.get("who.everybody")) : Stream.empty(),
                        rows.stream().map(row -> TextFit.head(TextFit.oneLine(row.getText()), 40)))
                .toArray(String[]::new);
        if (!Arrays.equals(names, combo.getItems())) {
            combo.setItems(names);
        }
        combo.select(Math.max(0, ids.indexOf(chosenId)));
    }
}
