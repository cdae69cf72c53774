package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.planwright.chart.surface.Alignment;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextBlock;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.text.Messages;
import org.planwright.chart.view.ChartContext;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.query.PercentDone;
import org.planwright.model.LabelPosition;
import org.planwright.model.Schedule;

/** Places the labels of schedules so that they stay in view, and keep off figures, links and each other. */
final class LabelPlacer {
    private static final int MOST_LINES = 12;
    private static final int LONGEST_TEXT = 2000;
    /** Less room than this shows nothing worth reading. */
    private static final double LEAST_ROOM = 12;

    private static final double END_MARK = 10;

    /** So many labels can stand over each other, above a bar and below it. */
    private static final int MOST_TIERS = 3;
    /** What the lines of the actuals and the baseline take under a bar. */
    private static final double UNDERLINES = 4;

    private final ChartContext chart;
    private final TextMeasure measure;
    private final LabelRooms rooms;
    private final List<Label> labels = new ArrayList<>();

    /** The text of a figure, and how far the figure reaches with its dates. */
    private record Text(
            Figure figure, String words, List<String> lines, TextLook look, Alignment alignment, Box reach) {}

    /** A room, and the lines as they would be broken there. */
    private record Option(Box room, List<String> lines, double width, Label.Kind kind, boolean flushRight) {
        double share() {
            return width == 0 ? 0 : Math.min(1, (room.width() + 0.5) / width);
        }
    }

    LabelPlacer(ChartContext chart, List<Figure> figures, List<Route> routes, TextMeasure measure) {
        this.chart = chart;
        this.measure = measure;
        rooms = new LabelRooms(chart.viewport().canvas(), figures, routes);
    }

    /** Dates come first, as they have only one place each. */
    List<Label> place(List<Figure> schedules) {
        EndDates dates = new EndDates(chart, rooms, measure, labels);
        List<Box> reaches = schedules.stream().map(dates::place).toList();
        List<Text> counts = new ArrayList<>();
        for (int i = 0; i < schedules.size(); i++) {
            Figure figure = schedules.get(i);
            Schedule schedule = (Schedule) figure.element();
            String words = words(schedule);
            if (chart.showing().isOn(Switch.DAY_COUNTS) && !schedule.getTiming().isPoint()) {
                placeWithDays(text(figure, words, reaches.get(i)), counts);
            } else if (!words.isEmpty()) {
                Text text = text(figure, words, reaches.get(i));
                add(text, choose(text));
            }
        }
        for (Text count : counts) {
            Option option = orInTiers(count, right(count));
            if (option.share() >= 1) {
                add(count, option);
            }
        }
        return labels;
    }

    private Text text(Figure figure, String words, Box reach) {
        Schedule schedule = (Schedule) figure.element();
        return new Text(
                figure,
                words,
                words.lines().limit(MOST_LINES).map(TextFit::oneLine).toList(),
                chart.textLook().with(schedule.getFont()),
                Alignment.of(schedule),
                reach);
    }

    /** A count that would cut the name or push it out of its bar is left for the room that all the names leave. */
    private void placeWithDays(Text name, List<Text> counts) {
        String days = chart.days((Schedule) name.figure().element());
        Text both = text(
                name.figure(), Messages.get("label.days", name.words(), days).strip(), name.reach());
        Option together = choose(both);
        boolean whole = together.share() >= 1;
        Option alone =
                name.words().isEmpty() || whole && together.kind() == Label.Kind.INSIDE ? together : choose(name);
        if (alone == together || whole && alone.kind() != Label.Kind.INSIDE) {
            add(both, together);
        } else {
            add(name, alone);
            counts.add(text(name.figure(), Messages.get("label.count", days), name.reach()));
        }
    }

    private String words(Schedule schedule) {
        String text = TextFit.head(schedule.getText(), LONGEST_TEXT).strip();
        Integer progress = PercentDone.of(schedule);
        return progress != null && chart.showing().isOn(Switch.PROGRESS_NUMBERS)
                ? Messages.get("label.progress", text, progress).strip()
                : text;
    }

    /** A chosen position stands as long as it shows half of the text. */
    private Option choose(Text text) {
        LabelPosition position = ((Schedule) text.figure().element()).getLabelPosition();
        List<Supplier<Option>> usual = switch (text.figure().kind()) {
            case BAR -> List.of(() -> inside(text), () -> right(text), () -> left(text));
            case LINE -> List.of(() -> along(text, true), () -> right(text), () -> left(text));
            default -> List.of(() -> right(text), () -> left(text));
        };
        Optional<Option> chosen = switch (position) {
            case AUTOMATIC -> Optional.empty();
            case INSIDE -> text.figure().isSpan() ? Optional.of(inside(text)) : Optional.empty();
            case RIGHT -> Optional.of(right(text));
            case LEFT -> Optional.of(left(text));
            case ABOVE, BELOW -> Optional.of(along(text, position == LabelPosition.ABOVE));
        };
        return chosen.filter(option -> option.share() >= 0.5 || position == LabelPosition.INSIDE)
                .orElseGet(() -> orInTiers(text, best(usual)));
    }

    /** A text that is cut goes above or below its figure, as far as the row has room there. */
    private Option orInTiers(Text text, Option usual) {
        if (usual.share() >= 1) {
            return usual;
        }
        Schedule schedule = (Schedule) text.figure().element();
        Box box = text.figure().box();
        Box room = strip(text).grown(0, LabelRooms.LEADING + 1);
        List<String> lines = lines(text, 1);
        double height = text.look().face().lineHeight();
        boolean underlined =
                schedule.getActualEnd() != null || chart.document().plan().getShownBaseline() != null;
        double below = box.bottom() - 1 + (underlined ? UNDERLINES : 0);
        List<Supplier<Option>> places = new ArrayList<>(List.of(() -> usual));
        for (int tier = 0; tier < MOST_TIERS; tier++) {
            double out = tier * (height - LabelRooms.LEADING);
            for (double top : new double[] {box.top() + 1 - height - out, below + out}) {
                Box level = new Box(box.left(), top, box.width(), height);
                if (top >= room.top() && level.bottom() <= room.bottom()) {
                    places.add(() ->
                            outside(text, lines, rooms.along(text.figure(), level, width(text, lines), 0), false));
                }
            }
        }
        return best(places);
    }

    /** The first place that shows the whole text clear of links, or else the one that shows most of it. */
    private static Option best(List<Supplier<Option>> places) {
        Option best = places.get(0).get();
        for (int i = 1; i < places.size() && score(best) < 1; i++) {
            Option next = places.get(i).get();
            best = score(next) > score(best) ? next : best;
        }
        return best;
    }

    /** A whole text over a link is better than one that lacks a letter. */
    private static double score(Option option) {
        return (option.share() < 1 ? 0.85 * option.share() : 1) - (option.kind() == Label.Kind.OVER_LINE ? 0.1 : 0);
    }

    /** In a high bar, long lines are broken. A bar that is lower than the letters has no room. */
    private Option inside(Text text) {
        Figure figure = text.figure();
        Typeface face = text.look().face();
        Box room = rooms.inside(figure);
        int most = (int) (room.height() / face.lineHeight());
        List<String> lines = most > 1 ? TextFit.lines(text.words(), room.width(), most, face, measure) : lines(text, 1);
        boolean low =
                room.height() < face.size() && ((Schedule) figure.element()).getLabelPosition() != LabelPosition.INSIDE;
        Label.Kind kind = figure.kind() == Figure.Kind.LINE ? Label.Kind.OVER_LINE : Label.Kind.INSIDE;
        return new Option(
                level(text, lines).across(room.left(), low ? 0 : room.right()), lines, width(text, lines), kind, false);
    }

    /** Past the turn of a link that leaves the figure, or raised above one that runs on. */
    private Option right(Text text) {
        List<String> lines = lines(text, linesBeside(text));
        Box level = level(text, lines);
        double from = text.reach().right();
        Function<Box, Option> option = room -> outside(text, lines, room, false);
        Box raised = new Box(0, text.figure().box().centre().y() - level.height() + 1, 0, level.height());
        return best(List.of(
                () -> option.apply(rooms.right(text.figure(), level, from)),
                () -> option.apply(rooms.right(text.figure(), level, rooms.pastTurn(text.figure(), level, from))),
                () -> option.apply(rooms.right(text.figure(), raised, from))));
    }

    /** Before the upright of a link that arrives, where one does. */
    private Option left(Text text) {
        List<String> lines = lines(text, linesBeside(text));
        Box level = level(text, lines);
        double from = text.reach().left();
        DoubleFunction<Option> option = end -> outside(text, lines, rooms.left(text.figure(), level, end), true);
        return best(
                List.of(() -> option.apply(rooms.beforeTurn(text.figure(), level, from)), () -> option.apply(from)));
    }

    private Option along(Text text, boolean above) {
        boolean line = text.figure().kind() == Figure.Kind.LINE;
        // The label of a line lies close to it, between its end marks.
        Box box = line
                ? text.figure()
                        .box()
                        .grown(-Math.min(END_MARK, text.figure().box().width() / 4), -2)
                : text.figure().box();
        Box strip = strip(text);
        double lineHeight = text.look().face().lineHeight();
        double free = above ? box.top() - strip.top() : strip.bottom() - box.bottom();
        List<String> lines = lines(text, (int) ((free + 4) / lineHeight));
        double height = lines.size() * lineHeight;
        Box level = new Box(0, above ? box.top() - height + 1 : box.bottom() - 1, 0, height);
        // Over a line it starts after a link that comes down there.
        double left =
                line ? rooms.pastTurn(text.figure(), level, box.left() - LabelRooms.GAP) + LabelRooms.GAP : box.left();
        Box room = rooms.along(
                text.figure(),
                level.across(left, Math.max(left, box.right())),
                width(text, lines),
                text.alignment().across());
        boolean underRuler = level.top() + 4 < chart.viewport().y(0);
        return outside(text, lines, underRuler ? room.across(0, 0) : room, false);
    }

    private Option outside(Text text, List<String> lines, Box room, boolean flushRight) {
        double width = width(text, lines);
        Box used = flushRight
                ? room.across(Math.max(room.left(), room.right() - width), room.right())
                : room.across(room.left(), Math.min(room.right(), room.left() + width));
        return new Option(
                used, lines, width, rooms.isStruck(used) ? Label.Kind.OVER_LINE : Label.Kind.OUTSIDE, flushRight);
    }

    private Box strip(Text text) {
        Viewport viewport = chart.viewport();
        return viewport.laneAt(text.figure().box().centre().y())
                .map(viewport::strip)
                .orElseGet(viewport::spareStrip);
    }

    private int linesBeside(Text text) {
        return text.lines().size() == 1
                ? 1
                : (int) ((strip(text).height() + 4) / text.look().face().lineHeight());
    }

    /** At most so many; the last takes what is left. */
    private static List<String> lines(Text text, int most) {
        List<String> all = text.lines();
        int whole = Math.max(0, most - 1);
        return all.size() <= whole + 1
                ? all
                : Stream.concat(
                                all.stream().limit(whole),
                                Stream.of(TextFit.oneLine(String.join(" ", all.subList(whole, all.size())))))
                        .toList();
    }

    /** The height that the lines take in or beside the figure. */
    private static Box level(Text text, List<String> lines) {
        Box box = text.figure().box();
        double height = lines.size() * text.look().face().lineHeight();
        return new Box(0, box.top() + (box.height() - height) * text.alignment().down(), 0, height);
    }

    private double width(Text text, List<String> lines) {
        return lines.stream()
                .mapToDouble(line -> measure.width(line, text.look().face()))
                .max()
                .orElse(0);
    }

    private void add(Text text, Option option) {
        if (option.share() < 1 && option.room().width() < LEAST_ROOM) {
            return;
        }
        Typeface face = text.look().face();
        List<String> shown = option.lines().stream()
                .map(line -> TextFit.shorten(line, option.room().width() + 0.5, face, measure))
                .toList();
        Alignment alignment = option.flushRight() && shown.size() == 1 ? Alignment.RIGHT : text.alignment();
        for (TextBlock.Line line :
                TextBlock.place(shown, option.room(), face, alignment, measure).lines()) {
            if (!line.text().isEmpty()) {
                labels.add(new Label(text.figure(), line.text(), line.box(), text.look(), option.kind()));
                rooms.take(line.box());
            }
        }
    }
}
