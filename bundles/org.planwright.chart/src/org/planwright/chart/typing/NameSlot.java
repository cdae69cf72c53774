package org.planwright.chart.typing;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.MemoText;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.view.Viewport;
import org.planwright.core.edit.ElementEdits;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Row;

/** The text of a row, a schedule or a memo. */
public record NameSlot(String id) implements TextSlot {
    private static final double NARROWEST = 170;
    private static final double LINE = 24;

    @Override
    public Optional<Box> box(Chart chart) {
        Viewport viewport = chart.viewport();
        return chart.document().index().find(id, Linkable.class).flatMap(element -> {
            if (element instanceof Row row) {
                return chart.lanes()
                        .of(row)
                        .map(chart.headers()::line)
                        .map(line -> line.across(
                                        line.left() - 4,
                                        Math.min(
                                                viewport.table().width() - 2,
                                                Math.max(line.right() + 2, line.left() + NARROWEST / 2)))
                                .grown(0, -2));
            }
            return chart.layout().figure(element).map(figure -> over(figure, viewport.canvas()));
        });
    }

    private static Box over(Figure figure, Box canvas) {
        Box box = figure.box();
        if (figure.kind() == Figure.Kind.MEMO) {
            return box;
        }
        double wanted = figure.kind() == Figure.Kind.POINT ? box.right() + 4 : box.left();
        double left = Math.max(canvas.left(), Math.min(wanted, canvas.right() - NARROWEST));
        return new Box(
                left,
                box.centre().y() - LINE / 2,
                Math.max(NARROWEST, Math.min(box.right(), canvas.right()) - left),
                LINE);
    }

    @Override
    public String text(Chart chart) {
        return chart.document()
                .index()
                .find(id, Linkable.class)
                .map(Linkable::getText)
                .orElse("");
    }

    @Override
    public TextLook look(Chart chart) {
        Element element = chart.document().index().find(id).orElse(null);
        return chart.textLook()
                .with(
                        element instanceof Row row
                                ? row.getFont()
                                : element instanceof Item item ? item.getFont() : null);
    }

    @Override
    public boolean wraps(Chart chart) {
        return chart.document().index().find(id, Memo.class).isPresent();
    }

    @Override
    public void commit(Chart chart, String text) {
        Linkable element = (Linkable) chart.document().index().require(id);
        if (element instanceof Memo memo) {
            ElementEdits.rename(
                    chart.document(), memo, text, MemoText.of(memo, chart).heightFor(text, memo.getWidth()));
        } else {
            ElementEdits.rename(chart.document(), element, text);
        }
    }
}
