package org.planwright.chart.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Insertions;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.gestures.Mouse;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.gestures.Prompts;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.typing.CellSlot;
import org.planwright.chart.typing.TextSlot;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.Following;
import org.planwright.fixtures.Plans;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** A chart of 1000 by 700 pixels with 20 a day from 1 March 2027, and a mouse to work it. */
final class Desk implements Prompts {
    static final TextMeasure MEASURE = (line, typeface) -> 7.0 * line.length();
    static final int DAY = 20;

    final PlanDocument document;
    final Chart chart;
    final Palette palette = new Palette(() -> {});
    final List<TextSlot> typed = new ArrayList<>();
    final List<CellSlot> picked = new ArrayList<>();
    /** For each question about followers, by how many days the end moved and whether Shift was held. */
    final List<String> asked = new ArrayList<>();

    final Insertions insertions;
    final Mouse mouse;
    final Keyboard keyboard;
    Optional<Following> answer = Optional.of(Following.NOTHING);

    Desk(Plan plan) {
        this(Plans.document(plan));
    }

    Desk(PlanDocument document) {
        this.document = document;
        chart = new Chart(document, MEASURE, Plans.CLOCK, Locale.UK);
        chart.viewport().resize(1000, 700);
        chart.viewport().setScale(new TimeScale(TimeScale.minutes(Plans.FIRST_DAY.atStartOfDay()), DAY));
        insertions = new Insertions(chart, palette, this);
        mouse = new Mouse(insertions);
        keyboard = new Keyboard(chart);
    }

    @Override
    public void type(TextSlot slot) {
        typed.add(slot);
    }

    @Override
    public void pick(CellSlot slot) {
        picked.add(slot);
    }

    @Override
    public Following.Question followQuestion(boolean askAgain) {
        return (schedule, days) -> {
            asked.add(days + (askAgain ? " again" : ""));
            return answer;
        };
    }

    @Override
    public Following likelyFollowing() {
        return answer.orElse(Following.SUCCESSORS);
    }

    Row row(int number) {
        return (Row) document.index().require("r" + number);
    }

    Schedule schedule(int number) {
        return (Schedule) document.index().require("s" + number);
    }

    Box box(Linkable element) {
        return chart.layout().figure(element).orElseThrow().box();
    }

    Box strip(int row) {
        return chart.viewport().strip(chart.lanes().of(row(row)).orElseThrow());
    }

    /** The middle of a day of March, in the middle of a row. */
    Spot at(int day, int row) {
        return new Spot(
                chart.viewport().canvas().left() + (day - 0.5) * DAY,
                strip(row).centre().y());
    }

    static Pointer plain(Spot spot) {
        return Pointer.at(spot.x(), spot.y());
    }

    static Pointer control(Spot spot) {
        return new Pointer(spot, false, true, false);
    }

    void click(Pointer pointer) {
        mouse.move(pointer);
        mouse.press(pointer, 1);
        mouse.release(pointer);
    }

    /** Leaves the button down. */
    void hold(Spot from, Pointer to) {
        mouse.move(plain(from));
        mouse.press(plain(from), 1);
        mouse.move(to);
    }

    void drag(Spot from, Pointer to) {
        hold(from, to);
        mouse.release(to);
    }

    void drag(Spot from, Spot to) {
        drag(from, plain(to));
    }

    List<String> rowOrder() {
        return IntStream.range(0, chart.lanes().count())
                .mapToObj(chart.lanes()::get)
                .map(lane -> " ".repeat(lane.depth()) + lane.row().getId())
                .toList();
    }
}
