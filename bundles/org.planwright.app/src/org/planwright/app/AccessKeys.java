package org.planwright.app;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.planwright.core.words.Texts;

/**
 * Gives every menu entry that lacks one an access key, as its menu opens. Entries come from many bundles, and only the
 * whole menu shows which letters are free.
 */
final class AccessKeys {
    /** Under this key the platform keeps the model of a widget. */
    private static final String MODEL = "modelElement";

    private static final Listener ASSIGNER = event -> assign((Menu) event.widget);

    private AccessKeys() {}

    static void install(Display display) {
        display.addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu) {
                // Last, after the platform's listener has filled the menu.
                menu.removeListener(SWT.Show, ASSIGNER);
                menu.addListener(SWT.Show, ASSIGNER);
            }
        });
    }

    private static void assign(Menu menu) {
        Set<Character> taken = new HashSet<>();
        List<MenuItem> lacking = new ArrayList<>();
        for (MenuItem item : menu.getItems()) {
            char key = LegacyActionTools.extractMnemonic(item.getText());
            if (key != LegacyActionTools.MNEMONIC_NONE) {
                taken.add(Character.toUpperCase(key));
            } else if (!item.getText().isEmpty()) {
                lacking.add(item);
            }
        }
        // All get the chance of an initial before any takes a letter from inside a word.
        lacking.removeIf(item -> mark(item, taken, true));
        lacking.removeIf(item -> mark(item, taken, false));
        lacking.stream().filter(item -> Texts.isTranslated()).forEach(item -> append(item, taken));
    }

    private static boolean mark(MenuItem item, Set<Character> taken, boolean initial) {
        String text = item.getText();
        for (int i = 0; i < labelEnd(text); i++) {
            char letter = Character.toUpperCase(text.charAt(i));
            if (letter >= 'A'
                    && letter <= 'Z'
                    && (!initial || i == 0 || text.charAt(i - 1) == ' ')
                    && taken.add(letter)) {
                setText(item, text.substring(0, i) + '&' + text.substring(i));
                return true;
            }
        }
        return false;
    }

    /** Japanese has its key in brackets, before any ellipsis. */
    private static void append(MenuItem item, Set<Character> taken) {
        String text = item.getText();
        int end = labelEnd(text) - (text.startsWith("…", labelEnd(text) - 1) ? 1 : 0);
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            if (taken.add(letter)) {
                setText(item, text.substring(0, end) + "(&" + letter + ")" + text.substring(end));
                return;
            }
        }
    }

    /** The platform writes an entry anew from its model whenever its state changes. */
    private static void setText(MenuItem item, String text) {
        if (item.getData(MODEL) instanceof MMenuElement entry) {
            entry.setLabel(text.substring(0, labelEnd(text)));
        }
        item.setText(text);
    }

    /** The shortcut follows a tab. */
    private static int labelEnd(String text) {
        return text.contains("\t") ? text.indexOf('\t') : text.length();
    }
}
