package org.planwright.sheets.ui;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.document.Refusal;
import org.planwright.sheets.Look;
import org.planwright.sheets.Sheet;
import org.planwright.ui.canvas.Bubble;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.canvas.Fonts;
import org.planwright.ui.canvas.InPlaceEditor;
import org.planwright.ui.canvas.SwtSurface;
import org.planwright.ui.text.Terms;

/** Shows a {@link Sheet}, which it lays out anew when that is next needed after a change. */
public final class SheetCanvas<S extends Sheet> extends Canvas {
    private static final int STEP = 34;
    private static final int LEAST_FIELD_WIDTH = 180;

    private final Function<Box, S> layout;
    private final Supplier<Look> look;
    private final Fonts fonts = new Fonts(getDisplay());
    private final Bubble bubble = new Bubble(this, Colours.theme(getDisplay()));
    private BiConsumer<Surface, Look> overlay = (surface, now) -> {};
    private String hint = "";
    private @Nullable S sheet;
    private double scrollTop;

    public SheetCanvas(Composite parent, Function<Box, S> layout, Supplier<Look> look) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL);
        this.layout = layout;
        this.look = look;
        setDragDetect(false);
        setSize(100, 100);
        setScrollbarsMode(SWT.NONE);
        addListener(SWT.Resize, event -> invalidate());
        addListener(SWT.Paint, this::paint);
        addListener(SWT.MouseDown, event -> {
            bubble.hide();
            tip("");
            forceFocus();
        });
        addListener(SWT.KeyDown, event -> {
            bubble.hide();
            tip("");
        });
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        getVerticalBar()
                .addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
        addDisposeListener(event -> fonts.dispose());
    }

    public void invalidate() {
        sheet = null;
        redraw();
    }

    public S sheet() {
        S known = sheet;
        if (known == null) {
            known = layout.apply(view());
            sheet = known;
        }
        return known;
    }

    public Fonts fonts() {
        return fonts;
    }

    public void setOverlay(BiConsumer<Surface, Look> painter) {
        overlay = painter;
    }

    /** What is said in place of a sheet without lines. */
    public void setHint(String text) {
        hint = text;
    }

    private Box view() {
        return new Box(0, 0, getClientArea().width, getClientArea().height);
    }

    private double room() {
        return Math.max(1, view().height() - sheet().header() - sheet().footer());
    }

    private double top() {
        return Math.max(0, Math.min(scrollTop, sheet().height() - room()));
    }

    public void scrollTo(double top) {
        scrollTop = top;
        bubble.hide();
        redraw();
    }

    /** Scrolls as little as shows the top of a box, and if possible all of it. */
    public void reveal(Box box) {
        scrollTo(Math.min(box.top(), Math.max(top(), box.bottom() - room())));
    }

    /** Where on the sheet the pointer is. */
    public Spot at(Event event) {
        return new Spot(event.x, event.y - sheet().header() + top());
    }

    /** A menu event has the position on the screen. */
    public Event local(Event menuEvent) {
        Point place = toControl(menuEvent.x, menuEvent.y);
        Event inside = new Event();
        inside.x = place.x;
        inside.y = place.y;
        return inside;
    }

    public boolean isOnLines(Event event) {
        return event.y >= sheet().header() && event.y < sheet().header() + Math.min(room(), sheet().height() - top());
    }

    /** Where in the control a part of the sheet is. */
    public Box inView(Box box) {
        return box.moved(0, sheet().header() - top());
    }

    public void tip(String text) {
        if (!Terms.literal(text).equals(Objects.toString(getToolTipText(), ""))) {
            setToolTipText(text.isEmpty() ? null : Terms.literal(text));
        }
    }

    /** Opens a field over a part of the sheet. It does not follow scrolling, so it is not kept once it is left. */
    public InPlaceEditor type(Box place, String first, String message, Consumer<String> taker) {
        return new LineEditor(inView(place), first, message, taker);
    }

    private final class LineEditor extends InPlaceEditor {
        private final Consumer<String> taker;

        LineEditor(Box box, String first, String message, Consumer<String> taker) {
            super(SheetCanvas.this, bubble, SWT.BORDER, first);
            this.taker = taker;
            setKeptWhenLeft(false);
            text.setMessage(message);
            int width = (int) Math.max(LEAST_FIELD_WIDTH, box.width());
            text.setSize(width, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            int left = (int) Math.max(0, Math.min(box.left(), getClientArea().width - width));
            frame.setBounds(left, (int) Math.max(0, box.top()), width, text.getSize().y);
            text.setFocus();
        }

        @Override
        protected void take(String typed) {
            taker.accept(typed);
        }
    }

    /** Explains a refusal beside a part of the sheet. False after one. */
    public boolean attempt(Box near, Runnable edit) {
        try {
            edit.run();
            return true;
        } catch (Refusal refusal) {
            if (!isDisposed()) {
                bubble.show(refusal.getMessage(), inView(near));
            }
            return false;
        }
    }

    /** At the bottom, away from where the user is working. */
    public void notice(String sentence) {
        bubble.tell(sentence, new Box(12, view().bottom(), 0, 0));
    }

    @Override
    public boolean setFocus() {
        return forceFocus();
    }

    private void paint(Event event) {
        Look now = look.get();
        Surface surface = new SwtSurface(event.gc, fonts);
        sheet().paint(surface, now, view(), top(), lines -> overlay.accept(lines, now));
        if (sheet().height() == 0) {
            surface.centred(
                    hint,
                    new Box(0, 0, view().width(), view().height() / 2),
                    Typeface.of(15, false),
                    now.theme().quietInk());
        }
        ScrollBar bar = getVerticalBar();
        int most = (int) Math.max(room(), sheet().height());
        if (bar.getMaximum() != most || bar.getThumb() != (int) room() || bar.getSelection() != (int) top()) {
            int page = (int) room();
            getDisplay().asyncExec(() -> {
                if (!bar.isDisposed()) {
                    bar.setValues((int) top(), 0, most, page, STEP, page);
                }
            });
        }
    }
}
