package org.planwright.ui.exchange.printing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.document.Refusal;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.Bitmap;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.exchange.text.Messages;

/**
 * Shows one page. A Job paints only the part of it that is in view, and the last picture stays until the next is there.
 */
final class PreviewPane extends Canvas {
    private static final Color DESK = new Color(0x8B, 0x93, 0xA1);
    private static final int EDGE = 14;
    private static final double MAGNIFICATION = 2.5;
    private static final int STEP = 80;

    /** A taller picture is scrolled, and not made to fit. */
    private static final double TALLEST = 2;

    private final Printout printout;
    private final Consumer<Outcome> listener;
    private final Job job = Job.createSystem(Messages.get("preview.title"), (ICoreRunnable) this::render);
    private volatile @Nullable Wish wish;
    private Optional<Shown> shown = Optional.empty();
    private @Nullable Image image;
    private int page;
    private boolean magnified;
    private Spot centre = new Spot(0, 0);

    /** @param zoom of the screen, in per cent */
    private record Wish(PrintSettings settings, int page, boolean magnified, Spot centre, Point room, int zoom) {}

    /** @param scale from the page to the screen */
    private record Shown(Box part, Box size, double scale, ImageData pixels) {}

    /** @param count 0 after a refusal, which is then the one message */
    record Outcome(int page, int count, List<String> messages) {}

    PreviewPane(Composite parent, Printout printout, Consumer<Outcome> listener) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.printout = printout;
        this.listener = listener;
        setToolTipText(Messages.get("preview.tip"));
        getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = Messages.get("preview.title")));
        addListener(SWT.Paint, this::paint);
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.MouseDown, event -> magnify(new Spot(event.x, event.y)));
        addListener(SWT.MouseVerticalWheel, event -> scroll(0, -Integer.signum(event.count)));
        addListener(SWT.MouseHorizontalWheel, event -> scroll(-Integer.signum(event.count), 0));
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
        addListener(SWT.Dispose, event -> {
            job.cancel();
            Optional.ofNullable(image).ifPresent(Image::dispose);
        });
    }

    int page() {
        return page;
    }

    void turnTo(int number) {
        page = Math.max(0, number);
        refresh();
    }

    void refresh() {
        Point size = getSize();
        wish = new Wish(
                printout.settings(),
                page,
                magnified,
                centre,
                new Point(Math.max(1, size.x - 2 * EDGE), Math.max(1, size.y - 2 * EDGE)),
                getMonitor().getZoom());
        job.cancel();
        job.schedule();
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.PAGE_DOWN -> turnTo(page + 1);
            case SWT.PAGE_UP -> turnTo(page - 1);
            case SWT.ARROW_DOWN -> scroll(0, 1);
            case SWT.ARROW_UP -> scroll(0, -1);
            case SWT.ARROW_RIGHT -> scroll(1, 0);
            case SWT.ARROW_LEFT -> scroll(-1, 0);
            case ' ' -> magnify(new Spot(getSize().x / 2.0, getSize().y / 2.0));
            default -> {}
        }
    }

    private void magnify(Spot pointer) {
        setFocus();
        shown.ifPresent(now -> {
            Box place = place(now);
            centre = new Spot(
                    now.part().left() + (pointer.x() - place.left()) / now.scale(),
                    now.part().top() + (pointer.y() - place.top()) / now.scale());
            magnified = !magnified;
            refresh();
        });
    }

    /** Turns the page when all of it is in view. */
    private void scroll(int right, int down) {
        shown.ifPresent(now -> {
            centre = new Spot(
                    now.part().centre().x() + right * STEP / now.scale(),
                    now.part().centre().y() + down * STEP / now.scale());
            turnTo(magnified || now.part().height() < now.size().height() - 1 ? page : page + right + down);
        });
    }

    private void render(IProgressMonitor monitor) {
        Wish wanted = Objects.requireNonNull(wish);
        try {
            printout.with(
                    wanted.settings(),
                    (pages, progress) -> {
                        int number = Math.min(wanted.page(), pages.count() - 1);
                        Shown picture = picture(pages, number, wanted, progress);
                        return post(wanted, Optional.of(picture), new Outcome(number, pages.count(), pages.warnings()));
                    },
                    monitor);
        } catch (Refusal | PlanFileException refusal) {
            post(wanted, Optional.empty(), new Outcome(0, 0, List.of(String.valueOf(refusal.getMessage()))));
        }
    }

    private static Shown picture(PrintedPages pages, int number, Wish wanted, IProgressMonitor monitor) {
        Box size = pages.size();
        double scale = Math.min(
                        wanted.room().x / size.width(),
                        wanted.room().y / Math.min(size.height(), TALLEST * size.width()))
                * (wanted.magnified() ? MAGNIFICATION : 1);
        double width = Math.min(size.width(), wanted.room().x / scale);
        double height = Math.min(size.height(), wanted.room().y / scale);
        Box part = new Box(
                Math.max(0, Math.min(size.width() - width, wanted.centre().x() - width / 2)),
                Math.max(0, Math.min(size.height() - height, wanted.centre().y() - height / 2)),
                width,
                height);
        return new Shown(
                part, size, scale, Pixels.of(Bitmap.of(pages, number, part, scale * wanted.zoom() / 100, monitor)));
    }

    private boolean post(Wish wanted, Optional<Shown> picture, Outcome outcome) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (!isDisposed() && wanted == wish) {
                Optional.ofNullable(image).ifPresent(Image::dispose);
                image = picture.isEmpty() ? null : image(picture.get().pixels(), wanted.zoom());
                shown = picture;
                page = outcome.page();
                redraw();
                listener.accept(outcome);
            }
        });
        return true;
    }

    private Image image(ImageData pixels, int own) {
        return new Image(
                getDisplay(),
                (int zoom) -> zoom == own
                        ? pixels
                        : pixels.scaledTo(
                                Math.max(1, pixels.width * zoom / own), Math.max(1, pixels.height * zoom / own)));
    }

    private Box place(Shown now) {
        double width = Math.round(now.part().width() * now.scale());
        double height = Math.round(now.part().height() * now.scale());
        return new Box(Math.round((getSize().x - width) / 2), Math.round((getSize().y - height) / 2), width, height);
    }

    private void paint(Event event) {
        event.gc.setBackground(DESK);
        event.gc.fillRectangle(getClientArea());
        shown.map(this::place)
                .ifPresent(place ->
                        event.gc.drawImage(Objects.requireNonNull(image), (int) place.left(), (int) place.top()));
    }
}
