package org.planwright.team.ui.dialogs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.recurrence.Patterns;
import org.planwright.team.bookings.Repetition;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.Fields;

/** The fields that say on which days a series falls. Those that do not apply are disabled. */
final class RepetitionFields {
    private final DateText dates;
    private final LocalDate first;
    private final Combo kind;
    private final Spinner interval;
    private final Map<DayOfWeek, Button> weekdays = new EnumMap<>(DayOfWeek.class);
    private final Text picked;
    private final Combo ending;
    private final Spinner count;
    private final DateField last;
    private final Button workingDays;

    private enum Kind {
        DAILY,
        WEEKLY,
        MONTH_DAY,
        NTH_WEEKDAY,
        LAST_WEEKDAY,
        YEARLY,
        PICKED
    }

    RepetitionFields(Fields fields, DateText dates, LocalDate first) {
        this.dates = dates;
        this.first = first;
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        kind = fields.choice(
                Messages.get("series.repeats"),
                Stream.of(Messages.get(
                                "series.kinds",
                                first.getDayOfMonth(),
                                nth(),
                                first.getDayOfWeek().getDisplayName(TextStyle.FULL, locale))
                        .split(";")));
        kind.select(Kind.WEEKLY.ordinal());
        Composite every = fields.line(Messages.get("series.every"), 2);
        interval = Controls.number(every, 1, 99);
        Label unit = new Label(every, SWT.NONE);
        Composite days = fields.line(Messages.get("series.on"), DayOfWeek.values().length);
        for (DayOfWeek day : DateText.weekdays(locale)) {
            weekdays.put(
                    day,
                    Controls.check(days, day.getDisplayName(TextStyle.SHORT, locale), day == first.getDayOfWeek()));
        }
        Composite picking = fields.line(Messages.get("series.dates"), 2);
        picked = Controls.text(picking);
        picked.setText(first.toString());
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(picked);
        DateField another = new DateField(picking, dates);
        another.text().setMessage(Messages.get("series.pick"));
        another.text().addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
        another.text().addListener(SWT.DefaultSelection, event -> {
            picked.append("; " + another.text().getText());
            another.text().setText("");
        });
        Composite end = fields.line(Messages.get("series.ends"), 3);
        ending = Controls.choice(end, Stream.of(Messages.get("series.endings").split("\\|")));
        count = Controls.number(end, 10, Repetition.MOST);
        last = new DateField(end, dates);
        last.setDate(first.plusMonths(3));
        workingDays = fields.check(Messages.get("series.workingDays"), false);
        Runnable enable = () -> {
            boolean ruled = kind() != Kind.PICKED;
            unit.setText(Messages.get("series.units").split("\\|", -1)[kind().ordinal()]);
            unit.requestLayout();
            Stream.of(interval, ending).forEach(each -> each.setEnabled(ruled));
            weekdays.values().forEach(each -> each.setEnabled(kind() == Kind.WEEKLY));
            Stream.of(picked, another.text()).forEach(each -> each.setEnabled(!ruled));
            count.setEnabled(ruled && ending.getSelectionIndex() == 0);
            last.text().setEnabled(ruled && ending.getSelectionIndex() == 1);
        };
        Stream.of(kind, ending).forEach(each -> each.addListener(SWT.Selection, event -> enable.run()));
        enable.run();
    }

    private int nth() {
        return (first.getDayOfMonth() + 6) / 7;
    }

    private Kind kind() {
        return Kind.values()[kind.getSelectionIndex()];
    }

    private List<DayOfWeek> chosenWeekdays() {
        List<DayOfWeek> chosen = weekdays.entrySet().stream()
                .filter(each -> each.getValue().getSelection())
                .map(Map.Entry::getKey)
                .toList();
        if (chosen.isEmpty()) {
            throw new Refusal(Messages.get("series.noWeekday"));
        }
        return chosen;
    }

    Repetition repetition() {
        int step = interval.getSelection();
        String pattern = switch (kind()) {
            case DAILY -> Patterns.every(step, Patterns.Frequency.DAILY);
            case WEEKLY -> Patterns.onWeekdays(step, chosenWeekdays());
            case MONTH_DAY -> Patterns.every(step, Patterns.Frequency.MONTHLY) + ";BYMONTHDAY=" + first.getDayOfMonth();
            case NTH_WEEKDAY -> Patterns.onNthWeekday(step, nth(), first.getDayOfWeek());
            case LAST_WEEKDAY -> Patterns.onNthWeekday(step, -1, first.getDayOfWeek());
            case YEARLY -> Patterns.every(step, Patterns.Frequency.YEARLY);
            case PICKED -> "";
        };
        if (pattern.isEmpty()) {
            return Repetition.on(
                    Stream.of(picked.getText().split("[;、]"))
                            .filter(text -> !text.isBlank())
                            .map(text -> dates.parse(text).date())
                            .toList(),
                    workingDays.getSelection());
        }
        return ending.getSelectionIndex() == 0
                ? Repetition.times(pattern, count.getSelection(), workingDays.getSelection())
                : Repetition.until(pattern, last.day(), workingDays.getSelection());
    }
}
