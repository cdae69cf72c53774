package org.planwright.ui.scheduling.outlook;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.paint.Theme;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.DeadlineEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.totals.Due;
import org.planwright.core.totals.Outlook;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.scheduling.text.Messages;
import org.planwright.ui.text.Terms;

/** Lists the work that has a deadline, a reminder or a priority, and ticks it off. */
public final class DeadlinesView extends OutlookView<Due> {

    private Predicate<Due> scope = due -> !due.isDone();
    private List<String> words = List.of();

    public DeadlinesView() {
        super(SWT.CHECK);
    }

    @Override
    void addColumns(Listing<Due> list) {
        list.text(Messages.get("deadlines.work"), 3, due -> Terms.name(due.schedule()));
        list.text(Messages.get("list.row"), 2, DeadlinesView::row);
        list.value(Messages.get("deadlines.deadline"), 130, Due::day, this::day);
        TableColumn left = list.value(
                Messages.get("deadlines.left"), 90, Due::daysLeft, days -> Messages.get("deadlines.number", days));
        list.value(
                Messages.get("deadlines.reminder"),
                130,
                due -> Optional.ofNullable(due.schedule().getReminder()),
                this::day);
        list.value(
                Messages.get("deadlines.priority"),
                70,
                due -> Optional.ofNullable(due.schedule().getPriority()),
                priority -> Messages.get("deadlines.number", priority));
        list.value(
                Messages.get("deadlines.urgent"),
                70,
                due -> Optional.of(due.schedule().isUrgent()).filter(urgent -> urgent),
                urgent -> Messages.get("deadlines.urgent"));
        list.value(
                Messages.get("deadlines.completed"),
                130,
                due -> Optional.ofNullable(due.schedule().getCompleted()),
                this::day);
        left.notifyListeners(SWT.Selection, new Event());
        Theme theme = Colours.theme(list.table().getDisplay());
        list.dress((item, due) -> {
            item.setChecked(due.isDone());
            item.setForeground(
                    Colours.toSwt(due.isOverdue() ? theme.warning() : due.isDone() ? theme.quietInk() : theme.ink()));
        });
        list.onTick((due, ticked) -> tick(due));
    }

    private void tick(Due due) {
        attempt(site -> {
            ElementEdits.requirePresent(site.document(), due.schedule());
            if (due.isDone()) {
                DeadlineEdits.reopen(site.document(), List.of(due.schedule()));
            } else {
                DeadlineEdits.complete(site.document(), List.of(due.schedule()), site.today());
            }
        });
    }

    private static String row(Due due) {
        return Trees.rowOf(due.schedule()).map(Row::getText).orElse("");
    }

    @Override
    void addTools(Composite tools, Listing<Due> list) {
        List<Predicate<Due>> scopes = List.of(Due::isDue, scope, Due::isDone, due -> true);
        Combo which = Controls.choice(
                tools,
                Stream.of(
                        Messages.get("deadlines.due"),
                        Messages.get("deadlines.open"),
                        Messages.get("deadlines.completed"),
                        Messages.get("deadlines.all")));
        which.select(scopes.indexOf(scope));
        which.addListener(SWT.Selection, event -> {
            scope = scopes.get(which.getSelectionIndex());
            refreshLater();
        });
        Text filter = new Text(tools, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Messages.get("deadlines.filter"));
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);
        filter.addListener(SWT.Modify, event -> {
            words = List.of(filter.getText().toLowerCase(Locale.ROOT).strip().split("\\s+"));
            refreshLater();
        });
        addEdit(
                tools,
                list,
                Messages.get("deadlines.complete"),
                due -> Optional.of(due.schedule()).filter(open -> !due.isDone()),
                (site, open) -> DeadlineEdits.complete(site.document(), open, site.today()));
        addEdit(
                tools,
                list,
                Messages.get("deadlines.reopen"),
                due -> Optional.of(due.schedule()).filter(done -> due.isDone()),
                (site, done) -> DeadlineEdits.reopen(site.document(), done));
    }

    @Override
    Element element(Due due) {
        return due.schedule();
    }

    @Override
    List<Due> lines(Outlook outlook) {
        return outlook.tracked().stream()
                .filter(scope)
                .filter(due -> words.stream().allMatch(word -> searched(due).contains(word)))
                .toList();
    }

    /** The cells count too, so that people can list their own work. */
    private static String searched(Due due) {
        return Stream.concat(
                        Stream.of(due.schedule().getText(), row(due)),
                        Trees.rowOf(due.schedule()).stream()
                                .flatMap(row -> row.getCells().stream())
                                .map(Cell::getValue))
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    @Override
    String summary(List<Due> lines) {
        return Messages.get(
                "deadlines.count",
                lines.size(),
                lines.stream().filter(Due::isOverdue).count());
    }
}
