package org.planwright.chart.scene;

import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.view.ChartContext;
import org.planwright.core.document.Limits;
import org.planwright.model.Memo;

/** How the text of a memo lies in its box. */
public record MemoText(TextLook look, TextMeasure measure) {
    private static final double SIDE = 7;
    private static final double TOP = 5;
    private static final int MOST_LINES = 40;

    public static MemoText of(Memo memo, ChartContext chart) {
        return new MemoText(chart.textLook().with(memo.getFont()), chart.measure());
    }

    /** A low box gives up its padding before its one line. */
    public Box room(Box box) {
        return box.grown(
                -SIDE, -Math.max(0, Math.min(TOP, (box.height() - look.face().lineHeight()) / 2)));
    }

    /** The height at which a box of that width shows the text; 0 for one line, which any box shows. */
    public int heightFor(String text, int width) {
        int lines = TextFit.lines(text, width - 2 * SIDE, MOST_LINES, look.face(), measure)
                .size();
        return lines < 2 ? 0 : Limits.clampPixels(Math.ceil(lines * look.face().lineHeight() + 2 * TOP));
    }
}
