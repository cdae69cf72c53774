package org.planwright.team.boards;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.core.notation.DateText;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.Body;
import org.planwright.publish.pages.Overprint;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.Printable;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Teams;
import org.planwright.team.reports.Report;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.text.Messages;

/**
 * A sheet for the paginator.
 *
 * @param layout makes it for a room
 */
public record SheetPrint(
        String title, String fileName, Timing period, Plan plan, BiFunction<Box, TextMeasure, Sheet> layout)
        implements Printable {
    private static final Box PICTURE = new Box(0, 0, 1200, 720);

    /** Each of these takes over a copy of the plan. */
    public static SheetPrint of(Plan copy, String fileName, BoardView view, List<Plan> others) {
        Agenda agenda = Agenda.of(copy);
        List<Agenda> guests =
                others.stream().map(EcoreUtil::copy).map(Agenda::of).toList();
        String who = view.whoId().isEmpty() && !view.kind().showsOneMember()
                ? copy.getTitle()
                : view.rows(agenda).stream().findFirst().map(Row::getText).orElse("");
        return new SheetPrint(
                joined(who, view.periodText(Look.onPaper().dates())),
                fileName,
                view.period(),
                copy,
                (room, measure) -> BoardLayout.of(agenda, guests, view, room));
    }

    public static SheetPrint of(Plan copy, String fileName, AttendanceGrid.View view) {
        Agenda agenda = Agenda.of(copy);
        return new SheetPrint(
                joined(copy.getTitle(), Messages.get("grid.title")),
                fileName,
                view.period(),
                copy,
                (room, measure) -> new AttendanceGrid(agenda, view, room.width()));
    }

    public static SheetPrint of(Plan copy, String fileName, ReportQuery query) {
        Report report = query.run(Agenda.of(copy));
        DateText dates = Look.onPaper().dates();
        return new SheetPrint(
                joined(
                        report.title(),
                        dates.shortDay(report.period().firstDay()) + " – "
                                + dates.shortDay(report.period().lastDay())),
                fileName,
                report.period(),
                copy,
                (room, measure) -> new ReportSheet(report, room.width(), measure, dates));
    }

    private static String joined(String first, String second) {
        return first.isBlank() ? second : first + " · " + second;
    }

    @Override
    public Clock clock() {
        return Clock.systemDefaultZone();
    }

    @Override
    public Body body(PrintSettings settings, TextMeasure measure) {
        return new SheetBody(this, settings, measure);
    }

    /** Breaks between lines, and repeats the header and the footer. */
    private static final class SheetBody implements Body {
        private final SheetPrint print;
        private final PrintSettings settings;
        private final TextMeasure measure;
        private final Look look = Look.onPaper();
        private final List<Double> breaks = new ArrayList<>(List.of(0.0));
        private List<Box> rooms = List.of();
        private @Nullable Sheet sheet;

        SheetBody(SheetPrint print, PrintSettings settings, TextMeasure measure) {
            this.print = print;
            this.settings = settings;
            this.measure = measure;
        }

        @Override
        public Timing period() {
            return print.period();
        }

        @Override
        public Box whole(boolean narrow) {
            Sheet all = print.layout().apply(PICTURE, measure);
            return new Box(0, 0, PICTURE.width(), all.header() + all.height() + all.footer());
        }

        @Override
        public int layOut(Box first, Box others) {
            boolean whole = settings.get(PrintOption.WHOLE);
            Sheet laid = print.layout()
                    .apply(new Box(0, 0, first.width(), whole ? PICTURE.height() : first.height()), measure);
            double fixed = laid.header() + laid.footer();
            if (!whole && Math.min(first.height() - fixed, first.width() - 2 * BoardLayout.NAMES) < LEAST_ROOM) {
                throw PrintedPages.noRoom();
            }
            sheet = laid;
            rooms = List.of(first, others);
            for (double edge = first.height() - fixed;
                    !whole && edge < laid.height();
                    edge = breaks.get(breaks.size() - 1) + others.height() - fixed) {
                double cut = laid.edges().get(laid.lineAt(edge));
                breaks.add(cut > breaks.get(breaks.size() - 1) ? cut : edge);
            }
            breaks.add(laid.height());
            return breaks.size() - 1;
        }

        @Override
        public void paint(int page, Surface surface, IProgressMonitor monitor) {
            SubMonitor.convert(monitor).checkCanceled();
            Sheet laid = Objects.requireNonNull(sheet);
            Box room = rooms.get(Math.min(page, 1));
            Box view = new Box(
                    0, 0, room.width(), laid.header() + breaks.get(page + 1) - breaks.get(page) + laid.footer());
            Surface moved = Overprint.shifted(surface, room.left(), room.top());
            moved.clipped(view, () -> laid.paint(moved, look, view, breaks.get(page), lines -> {}));
            if (settings.get(PrintOption.FRAME)) {
                moved.outline(view, 0, Pen.thin(Theme.LIGHT.link()));
            }
        }

        @Override
        public List<Colour> colours() {
            return Stream.concat(
                            Stream.of(Theme.DEFAULT_FILL),
                            Teams.read(print.plan()).getCategories().stream()
                                    .flatMap(each -> Stream.ofNullable(each.getColour())))
                    .distinct()
                    .toList();
        }
    }
}
