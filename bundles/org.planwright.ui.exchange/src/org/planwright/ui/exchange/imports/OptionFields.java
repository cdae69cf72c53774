package org.planwright.ui.exchange.imports;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.exchange.Destination;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.exchange.table.TaskTable;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.plans.ReadingQuestion;
import org.planwright.ui.text.Encodings;

/** What a file may not say of itself. Each field shows only for the formats that it concerns. */
final class OptionFields {
    private static final Set<String> BINARY = Set.of("mpp", "xlsx", PlanFiles.EXTENSION, "set", "");
    private static final String CANVAS_EXPORT = "canvas-csv";

    private final Fields fields;
    private final Combo encoding;
    private final Combo order;
    private final Combo sheet;
    private final DateField start;
    private final Button backslashes;
    private String startText = "";

    OptionFields(Composite parent, DateText dates, Runnable onChange, Runnable onSheet) {
        fields = Fields.in(parent, 3);
        encoding = fields.choice(Messages.get("option.encoding"), automatic(Encodings.names()));
        sheet = fields.choice(Messages.get("option.sheet"), automatic(List.of()));
        order = fields.choice(Messages.get("option.order"), automatic(ReadingQuestion.orders()));
        start = fields.date(Messages.get("option.start"), dates);
        start.text().setMessage(Messages.get("option.today"));
        Listener taken = event -> {
            if (!start.text().getText().equals(startText)) {
                startText = start.text().getText();
                onChange.run();
            }
        };
        start.text().addListener(SWT.DefaultSelection, taken);
        start.text().addListener(SWT.FocusOut, taken);
        // Enter takes the date, and does not finish the wizard with a preview of another.
        start.text().addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
            }
        });
        backslashes = fields.check(Messages.get("option.backslashes"), false);
        Stream.of(encoding, sheet).forEach(each -> Controls.onSelect(each, onSheet));
        Stream.of(order, backslashes).forEach(each -> Controls.onSelect(each, onChange));
    }

    private static Stream<String> automatic(List<String> entries) {
        return Stream.concat(Stream.of(Messages.get("option.automatic")), entries.stream());
    }

    /** For another file. */
    void reset() {
        sheet.setItems(Messages.get("option.automatic"));
        Stream.of(encoding, order, sheet).forEach(combo -> combo.select(0));
    }

    /** @throws Refusal if the start is no date */
    ReadOptions options(Destination destination) {
        return new ReadOptions(
                null,
                Controls.chosen(encoding, Encodings.ALL).orElse(null),
                order.getSelectionIndex() <= 0 ? null : DateOrder.values()[order.getSelectionIndex() - 1],
                start.date().orElse(null),
                sheet.getSelectionIndex() <= 0 ? null : sheet.getText(),
                null,
                backslashes.getSelection(),
                destination);
    }

    void show(Reading reading) {
        List<String> sheets = reading.table().map(TaskTable::sheets).orElse(List.of());
        if (sheet.getItemCount() == 1) {
            sheets.forEach(sheet::add);
        }
        fields.show(encoding, !BINARY.contains(reading.format()));
        fields.show(sheet, sheet.getItemCount() > 2);
        fields.show(order, reading.table().isPresent() || reading.format().equals(CANVAS_EXPORT));
        fields.show(start, reading.table().isPresent());
        fields.show(backslashes, reading.format().equals(CANVAS_EXPORT));
    }
}
