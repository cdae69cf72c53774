package org.planwright.ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.planwright.model.values.Colour;

/** The choices of every colour menu: the default, the swatches, and any other colour. */
public final class ColourMenu {
    private ColourMenu() {}

    /** The choice is empty for the default. */
    public static List<Action> actions(Shell shell, @Nullable Colour current, Consumer<Optional<Colour>> choice) {
        List<Action> actions =
                new ArrayList<>(List.of(action(Messages.get("colour.default"), () -> choice.accept(Optional.empty()))));
        for (Swatch swatch : Swatch.values()) {
            Action action = action(swatch.label(), () -> choice.accept(Optional.of(swatch.colour())));
            action.setImageDescriptor(Swatch.picture(swatch.colour()));
            actions.add(action);
        }
        actions.add(action(Messages.get("colour.other"), () -> {
            ColorDialog dialog = new ColorDialog(shell);
            if (current != null) {
                dialog.setRGB(new RGB(current.red(), current.green(), current.blue()));
            }
            RGB chosen = dialog.open();
            if (chosen != null) {
                choice.accept(Optional.of(Colour.of(chosen.red, chosen.green, chosen.blue)));
            }
        }));
        return actions;
    }

    private static Action action(String text, Runnable effect) {
        return new Action(text) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }
}
