package org.planwright.ui.canvas;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Limits;
import org.planwright.core.text.DateText;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** The days of a month, to pick one by mouse or keyboard. The system's own calendar cannot colour days off. */
public final class MonthGrid extends Canvas {
    private static final int CELL = 28;
    private static final int MARGIN = 6;
    private static final int WEEKS = 6;

    private final Theme theme = Colours.theme(getDisplay());
    private final Fonts fonts = new Fonts(getDisplay());
    private final Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    private final Consumer<LocalDate> pick;
    private final WorkingTime calendar;
    private LocalDate current;

    MonthGrid(Composite parent, LocalDate day, WorkingTime calendar, Consumer<LocalDate> pick) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.calendar = calendar;
        this.pick = pick;
        current = day;
        addPaintListener(event -> paint(new SwtSurface(event.gc, fonts)));
        addListener(SWT.MouseUp, event -> click(new Spot(event.x, event.y)));
        addListener(SWT.MouseVerticalWheel, event -> go(current.minusMonths(Integer.signum(event.count))));
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(shown().filter(each -> box(each).contains(new Spot(event.x, event.y)))
                        .flatMap(each -> Stream.ofNullable(calendar.on(each).name()))
                        .map(Terms::literal)
                        .findFirst()
                        .orElse(null)));
        addListener(SWT.Traverse, event -> event.doit = event.detail == SWT.TRAVERSE_ESCAPE);
        getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = new DateText(locale).day(current)));
        addDisposeListener(event -> fonts.dispose());
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(7 * CELL + 2 * MARGIN, (WEEKS + 2) * CELL + 2 * MARGIN);
    }

    /** Where a day is. It must be among those shown. */
    public Box box(LocalDate day) {
        int position = (int) ChronoUnit.DAYS.between(firstShown(), day);
        return cell(position % 7, 2 + position / 7);
    }

    private static Box cell(int column, int line) {
        return new Box(MARGIN + column * CELL, MARGIN + line * CELL, CELL, CELL);
    }

    private LocalDate firstShown() {
        return current.withDayOfMonth(1)
                .with(TemporalAdjusters.previousOrSame(DateText.weeks(locale).getFirstDayOfWeek()));
    }

    private Stream<LocalDate> shown() {
        return firstShown().datesUntil(firstShown().plusWeeks(WEEKS));
    }

    private void click(Spot spot) {
        if (cell(0, 0).contains(spot) || cell(6, 0).contains(spot)) {
            go(current.plusMonths(spot.x() < MARGIN + CELL ? -1 : 1));
        } else {
            shown().filter(day -> box(day).contains(spot)).findFirst().ifPresent(pick);
        }
    }

    private void key(Event event) {
        int months = (event.stateMask & SWT.SHIFT) == 0 ? 1 : 12;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> go(current.minusDays(1));
            case SWT.ARROW_RIGHT -> go(current.plusDays(1));
            case SWT.ARROW_UP -> go(current.minusWeeks(1));
            case SWT.ARROW_DOWN -> go(current.plusWeeks(1));
            case SWT.PAGE_UP -> go(current.minusMonths(months));
            case SWT.PAGE_DOWN -> go(current.plusMonths(months));
            case SWT.HOME -> go(ProductClock.today());
            case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE -> pick.accept(current);
            default -> event.doit = false;
        }
    }

    private void go(LocalDate day) {
        if (day.getYear() >= Limits.EARLIEST.getYear() && day.getYear() < Limits.LATEST.getYear()) {
            current = day;
            redraw();
        }
    }

    private void paint(Surface surface) {
        Box all = new Box(0, 0, getSize().x, getSize().y);
        surface.fill(all, theme.paper());
        surface.outline(all, 0, Pen.thin(theme.link()));
        surface.centred("‹", cell(0, 0), Typeface.BOLD, theme.accent());
        surface.centred("›", cell(6, 0), Typeface.BOLD, theme.accent());
        surface.centred(
                Messages.get(
                        "calendar.month",
                        current.getMonth().getDisplayName(TextStyle.FULL_STANDALONE, locale),
                        Integer.toString(current.getYear())),
                cell(3, 0),
                Typeface.BOLD,
                theme.ink());
        for (int i = 0; i < 7; i++) {
            LocalDate day = firstShown().plusDays(i);
            surface.centred(
                    day.getDayOfWeek().getDisplayName(TextStyle.NARROW_STANDALONE, locale),
                    cell(i, 1),
                    Typeface.SMALL,
                    theme.dayOff(day, WorkingTime.STANDARD).orElse(theme.quietInk()));
        }
        shown().forEach(day -> paint(surface, day));
    }

    private void paint(Surface surface, LocalDate day) {
        Box box = box(day).grown(-1, -1);
        theme.dayOff(day, calendar).ifPresent(colour -> surface.fill(box, 4, theme.wash(colour, 0.085)));
        if (day.equals(ProductClock.today())) {
            surface.fill(box, 4, theme.wash(theme.today(), 0.35));
        }
        if (day.equals(current)) {
            surface.outline(box, 4, Pen.thick(theme.accent()));
        }
        surface.centred(
                Integer.toString(day.getDayOfMonth()),
                box,
                Typeface.PLAIN,
                theme.wash(
                        theme.dayOff(day, calendar).orElse(theme.ink()),
                        day.getMonth() == current.getMonth() ? 1 : 0.4));
    }
}
