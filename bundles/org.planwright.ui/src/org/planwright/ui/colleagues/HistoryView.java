package org.planwright.ui.colleagues;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.Operation;
import org.planwright.core.document.ChangeEdits;
import org.planwright.core.document.PlanDocument;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.text.Messages;

/** Who changed what and when. Selecting an entry shows what it changed, and any entry can be reverted. */
public final class HistoryView extends HistoryReader {

    private static final int DETAIL_LINES = 4;

    private @Nullable Parts parts;
    private List<Change> shown = List.of();
    private String shownFilter = "";

    private record Parts(Text filter, Button revert, HistoryList list, Text details) {}

    @Override
    protected Control create(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        area.setBackground(Colours.toSwt(Colours.theme(parent.getDisplay()).paper()));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Composite tools = new Composite(area, SWT.NONE);
        tools.setBackground(area.getBackground());
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).applyTo(tools);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(tools);
        Text filter = new Text(tools, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Messages.get("history.filter"));
        filter.addListener(SWT.Modify, event -> refreshLater());
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(filter);
        Button revert = new Button(tools, SWT.PUSH);
        revert.setText(Messages.get("history.revert"));
        revert.setToolTipText(Messages.get("history.revertTip"));
        revert.setEnabled(false);

        HistoryList list = new HistoryList(area, this::byline);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(list.table());

        Text details = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, DETAIL_LINES * details.getLineHeight())
                .applyTo(details);
        Controls.setShown(details, false);
        list.table().addListener(SWT.Selection, event -> {
            showDetails(details, list);
            revert.setEnabled(isRevertible(list));
            list.selected()
                    .ifPresent(change -> reveal(change.operations().stream().map(Operation::elementId)));
        });
        revert.addListener(SWT.Selection, event -> list.selected().ifPresent(this::revert));
        parts = new Parts(filter, revert, list, details);
        return area;
    }

    private void showDetails(Text details, HistoryList list) {
        String text = list.selected()
                .flatMap(change ->
                        shownSite().map(site -> String.join(Text.DELIMITER, new ChangeLines(change, site).lines())))
                .orElse("");
        if (!text.equals(details.getText())) {
            details.setText(text);
            Controls.setShown(details, !text.isEmpty());
            details.requestLayout();
        }
    }

    /** The history keeps only the label of a very large change. */
    private static boolean isRevertible(HistoryList list) {
        return list.selected().filter(change -> !change.operations().isEmpty()).isPresent();
    }

    private String byline(Change change) {
        return shownSite()
                .map(site -> Byline.of(change.author(), change.time(), site))
                .orElse("");
    }

    private void revert(Change change) {
        shownSite()
                .ifPresent(site -> site.attempt(() -> {
                    PlanDocument document = site.document();
                    if (!ChangeEdits.revert(document, change)) {
                        document.notice(Messages.get("history.partly"));
                    }
                }));
    }

    @Override
    void refresh(List<Change> history) {
        Parts controls = Objects.requireNonNull(parts);

        String filter = controls.filter().getText();
        if (!filter.equals(shownFilter) || !history.equals(shown)) {
            shown = history;
            shownFilter = filter;
            List<String> words = List.of(filter.toLowerCase(Locale.ROOT).strip().split("\\s+"));
            controls.list()
                    .show(
                            filter.isBlank()
                                    ? history
                                    : history.stream()
                                            .filter(change -> words.stream()
                                                    .allMatch((byline(change) + " " + change.label())
                                                            .toLowerCase(Locale.ROOT)::contains))
                                            .toList());
            controls.revert().setEnabled(isRevertible(controls.list()));
            showDetails(controls.details(), controls.list());
        }
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(parts).list().table().setFocus();
    }
}
