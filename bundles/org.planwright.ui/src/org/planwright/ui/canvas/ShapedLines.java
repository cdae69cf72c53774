package org.planwright.ui.canvas;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** The lines of text that were used last, ready to draw. Turning letters into glyphs is most of the work of drawing. */
final class ShapedLines {
    /** A few frames' worth. */
    private static final int KEPT = 1500;

    private final Display display;
    private final Map<Key, TextLayout> layouts = new LinkedHashMap<>(64, 0.75f, true);

    private record Key(String line, Font font) {
        // Written out: the quick compiler cannot inline a record's own.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && font == key.font && line.equals(key.line);
        }

        @Override
        public int hashCode() {
            return 31 * line.hashCode() + font.hashCode();
        }
    }

    ShapedLines(Display display) {
        this.display = display;
    }

    /** It is valid until the next call. */
    TextLayout of(String line, Font font) {
        Key key = new Key(line, font);
        TextLayout layout = layouts.get(key);
        if (layout == null) {
            layout = layouts.size() < KEPT
                    ? new TextLayout(display)
                    : layouts.remove(layouts.keySet().iterator().next());
            layout.setFont(font);
            layout.setText(line);
            layouts.put(key, layout);
        }
        return layout;
    }

    void dispose() {
        layouts.values().forEach(TextLayout::dispose);
    }
}
