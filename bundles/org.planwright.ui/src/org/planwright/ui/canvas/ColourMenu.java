package org.planwright.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.planwright.model.ColourRule;
import org.planwright.model.values.Colour;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Swatch;
import org.planwright.ui.text.Terms;

/** The choices of every colour menu: the colour rules, the default, the swatches, and any other colour. */
public final class ColourMenu {
    private ColourMenu() {}

    /** The choice is empty for the default. */
    public static List<Action> actions(
            Shell shell, List<ColourRule> rules, @Nullable Colour current, Consumer<Optional<Colour>> choice) {
        List<Action> actions = new ArrayList<>();
        rules.forEach(rule -> actions.add(swatch(Terms.entry(rule.getName()), rule.getColour(), choice)));
        actions.add(action(Messages.get("colour.default"), () -> choice.accept(Optional.empty())));
        Stream.of(Swatch.values()).forEach(swatch -> actions.add(swatch(swatch.label(), swatch.colour(), choice)));
        actions.add(action(Messages.get("colour.other"), () -> {
            ColorDialog dialog = new ColorDialog(shell);
            if (current != null) {
                dialog.setRGB(new RGB(current.red(), current.green(), current.blue()));
            }
            RGB chosen = dialog.open();
            if (chosen != null) {
                choice.accept(Optional.of(Colours.of(chosen)));
            }
        }));
        return actions;
    }

    private static Action swatch(String text, Colour colour, Consumer<Optional<Colour>> choice) {
        Action action = action(text, () -> choice.accept(Optional.of(colour)));
        action.setImageDescriptor(Swatch.picture(colour));
        return action;
    }

    /** An entry for a menu that is built as it opens. */
    public static Action action(String text, Runnable effect) {
        return new Action(text) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }
}
