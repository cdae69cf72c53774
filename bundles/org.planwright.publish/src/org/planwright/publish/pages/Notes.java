package org.planwright.publish.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** The notes of the plan, and of the rows and schedules that are shown, broken into lines. */
final class Notes {
    static final int LINE = 19;

    /** Longer lines are hard to read. */
    private static final double WIDEST = 900;

    private final List<Line> lines = new ArrayList<>();

    private record Line(String text, Typeface face) {}

    /** Without any, until they are added. */
    Notes() {}

    void addAll(Chart chart, double width) {
        add(chart, chart.document().plan().getTitle(), chart.document().plan().getNotes(), width);
        for (int i = 0; i < chart.lanes().count(); i++) {
            Row row = chart.lanes().get(i).row();
            add(chart, row.getText(), row.getNotes(), width);
            for (Schedule schedule : chart.lanes().showsSchedules(row) ? row.getSchedules() : List.<Schedule>of()) {
                add(
                        chart,
                        Stream.of(row.getText(), schedule.getText())
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .collect(Collectors.joining(": ")),
                        schedule.getNotes(),
                        width);
            }
        }
    }

    private void add(Chart chart, String heading, String notes, double width) {
        if (notes.isBlank()) {
            return;
        }
        lines.add(new Line(
                TextFit.shorten(TextFit.oneLine(heading), width, Typeface.BOLD, chart.measure()), Typeface.BOLD));
        // Line breaking takes only so much text at a time.
        notes.lines()
                .flatMap(paragraph -> IntStream.range(0, paragraph.length() / TextFit.LONGEST_TEXT + 1)
                        .mapToObj(i -> paragraph.substring(
                                i * TextFit.LONGEST_TEXT,
                                Math.min(paragraph.length(), (i + 1) * TextFit.LONGEST_TEXT))))
                .flatMap(text -> text.isBlank()
                        ? Stream.of("")
                        : TextFit.lines(
                                text, Math.min(WIDEST, width), Integer.MAX_VALUE, Typeface.PLAIN, chart.measure())
                                .stream())
                .forEach(text -> lines.add(new Line(text, Typeface.PLAIN)));
        lines.add(new Line("", Typeface.PLAIN));
    }

    int count() {
        return Math.max(0, lines.size() - 1);
    }

    /** As many as fit, from the one with a number on. */
    void paint(Surface surface, Box room, int first) {
        for (int i = 0; first + i < count() && (i + 1) * LINE <= room.height(); i++) {
            Line line = lines.get(first + i);
            surface.text(
                    line.text(), new Spot(room.left(), room.top() + (i + 0.5) * LINE), line.face(), Theme.LIGHT.ink());
        }
    }
}
