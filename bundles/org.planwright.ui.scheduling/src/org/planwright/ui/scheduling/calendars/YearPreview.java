package org.planwright.ui.scheduling.calendars;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Limits;
import org.planwright.core.text.DateText;
import org.planwright.model.values.Colour;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.canvas.Fonts;
import org.planwright.ui.canvas.SwtSurface;
import org.planwright.ui.scheduling.text.Messages;
import org.planwright.ui.text.Terms;

/** Twelve months of a calendar. A double-click or Space turns a working day into a day off, and back. */
public final class YearPreview extends Canvas {
    private static final int HEAD = 34;
    private static final int ACROSS = 3;
    private static final int DOWN = 4;
    /** The name, the weekdays and six weeks. */
    private static final int LINES = 8;

    private static final int SMALLEST_CELL = 17;
    private static final int LARGEST_CELL = 28;

    private final Theme theme = Colours.theme(getDisplay());
    private final Fonts fonts = new Fonts(getDisplay());
    private final Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    private final DateText dates;
    private final Consumer<LocalDate> toggle;
    private WorkingTime calendar = WorkingTime.STANDARD;
    private Optional<DayRule> marked = Optional.empty();
    private LocalDate current;

    YearPreview(Composite parent, int year, DateText dates, Consumer<LocalDate> toggle) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.dates = dates;
        this.toggle = toggle;
        current = LocalDate.of(year, 1, 1);
        addPaintListener(event -> paint(new SwtSurface(event.gc, fonts)));
        addListener(SWT.MouseDown, event -> press(new Spot(event.x, event.y), event.count));
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(at(new Spot(event.x, event.y))
                        .map(this::describe)
                        .map(Terms::literal)
                        .orElse(null)));
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = describe(current)));
        addDisposeListener(event -> fonts.dispose());
    }

    void show(WorkingTime shown) {
        calendar = shown;
        redraw();
    }

    /** Rings the days that the rule is about. */
    void mark(Optional<DayRule> rule) {
        if (!rule.equals(marked)) {
            rule.filter(each -> days().noneMatch(each::names))
                    .flatMap(each -> Optional.ofNullable(each.first()))
                    .ifPresent(this::go);
        }
        marked = rule;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(ACROSS * 8 * SMALLEST_CELL, HEAD + DOWN * LINES * SMALLEST_CELL);
    }

    private String describe(LocalDate date) {
        Day day = calendar.on(date);
        return Stream.concat(
                        Stream.of(
                                dates.day(date),
                                day.isWorked() ? day.hours().toString() : Messages.get("calendars.dayOff")),
                        Stream.ofNullable(day.name()))
                .collect(Collectors.joining(" · "));
    }

    private Stream<LocalDate> days() {
        return current.withDayOfYear(1).datesUntil(current.withDayOfYear(1).plusYears(1));
    }

    /** Where a day of the shown year is. */
    public Box box(LocalDate day) {
        int position = day.withDayOfMonth(1).get(DateText.weeks(locale).dayOfWeek()) + day.getDayOfMonth() - 2;
        return cell(day.getMonth(), position % 7, 2 + position / 7);
    }

    private Box cell(Month month, int column, int line) {
        int width = Math.min(LARGEST_CELL, getSize().x / (ACROSS * 8 - 1));
        int height = Math.min(LARGEST_CELL, (getSize().y - HEAD) / (DOWN * LINES));
        return new Box(
                (month.ordinal() % ACROSS * 8 + column) * width,
                HEAD + (month.ordinal() / ACROSS * LINES + line) * height,
                width,
                height);
    }

    private static Box arrow(int direction) {
        return new Box(direction < 0 ? 0 : 68, 2, 24, 24);
    }

    private Optional<LocalDate> at(Spot spot) {
        return days().filter(day -> box(day).contains(spot)).findFirst();
    }

    private void press(Spot spot, int clicks) {
        IntStream.of(-1, 1)
                .filter(direction -> arrow(direction).contains(spot))
                .forEach(direction -> go(current.plusYears(direction)));
        at(spot).ifPresent(day -> {
            go(day);
            // After the press has given this the focus, which the rule's name is to have.
            if (clicks == 2) {
                getDisplay().asyncExec(() -> toggle.accept(day));
            }
        });
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> go(current.minusDays(1));
            case SWT.ARROW_RIGHT -> go(current.plusDays(1));
            case SWT.ARROW_UP -> go(current.minusWeeks(1));
            case SWT.ARROW_DOWN -> go(current.plusWeeks(1));
            case SWT.PAGE_UP -> go(current.minusYears(1));
            case SWT.PAGE_DOWN -> go(current.plusYears(1));
            case SWT.SPACE -> toggle.accept(current);
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void go(LocalDate day) {
        if (day.getYear() >= Limits.EARLIEST.getYear() && day.getYear() < Limits.LATEST.getYear()) {
            current = day;
            redraw();
        }
    }

    private void paint(Surface surface) {
        surface.fill(new Box(0, 0, getSize().x, getSize().y), theme.paper());
        surface.centred("‹", arrow(-1), Typeface.BOLD, theme.accent());
        surface.centred(Integer.toString(current.getYear()), new Box(24, 2, 44, 24), Typeface.BOLD, theme.ink());
        surface.centred("›", arrow(1), Typeface.BOLD, theme.accent());
        String count = Messages.get(
                "year.count", days().filter(day -> calendar.on(day).isWorked()).count());
        surface.text(
                TextFit.shorten(count, getSize().x - 104, Typeface.SMALL, surface),
                new Spot(102, 14),
                Typeface.SMALL,
                theme.quietInk());
        for (Month month : Month.values()) {
            Box head = cell(month, 0, 0);
            surface.text(
                    month.getDisplayName(TextStyle.FULL_STANDALONE, locale),
                    new Spot(head.left() + 3, head.centre().y()),
                    Typeface.BOLD,
                    theme.ink());
            for (int i = 0; i < 7; i++) {
                surface.centred(
                        DateText.weeks(locale)
                                .getFirstDayOfWeek()
                                .plus(i)
                                .getDisplayName(TextStyle.NARROW_STANDALONE, locale),
                        cell(month, i, 1),
                        Typeface.SMALL,
                        theme.quietInk());
            }
        }
        days().forEach(day -> paint(surface, day));
    }

    /** A day that a holiday or a rule has decided is underlined too. */
    private void paint(Surface surface, LocalDate date) {
        Box box = box(date).grown(-0.5, -0.5);
        Day day = calendar.on(date);
        Optional<Colour> off = theme.dayOff(date, calendar);
        off.ifPresent(colour -> surface.fill(box, 3, theme.wash(colour, day.isHoliday() ? 0.22 : 0.085)));
        if (day.name() != null) {
            surface.fill(new Box(box.centre().x() - 5, box.bottom() - 2, 10, 1), off.orElse(theme.ink()));
        }
        if (isFocusControl() && date.equals(current)) {
            surface.outline(box, 3, Pen.thick(theme.accent()));
        } else if (marked.filter(rule -> rule.names(date)).isPresent()) {
            surface.outline(box, 3, Pen.thin(theme.ink()));
        }
        surface.centred(Integer.toString(date.getDayOfMonth()), box, Typeface.SMALL, off.orElse(theme.ink()));
    }
}
