package org.planwright.core.find;

import java.util.List;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.totals.Cells;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Puts another text in the place of matches. */
public final class Replacing {
    private Replacing() {}

    /**
     * One undo step for all the matches, which come in the order in which they were found.
     *
     * @throws Refusal if a text has changed since, or a typed column does not take the result
     */
    public static void replace(PlanDocument document, List<Match> matches, String replacement, Cells cells) {
        document.edit(Messages.get("change.replace", matches.size(), Names.quoted(replacement)), () -> {
            int first = 0;
            for (int i = 1; i <= matches.size(); i++) {
                if (i == matches.size() || !matches.get(i).sharesTextWith(matches.get(first))) {
                    replaceInOneText(document.index(), matches.subList(first, i), replacement, cells);
                    first = i;
                }
            }
        });
    }

    private static void replaceInOneText(ElementIndex index, List<Match> matches, String replacement, Cells cells) {
        Match first = matches.get(0);
        Element element = index.find(first.elementId())
                .filter(found -> Search.read(found, first.scope(), cells).equals(first.text()))
                .orElseThrow(() -> new Refusal(Messages.get("replace.changed", Names.quoted(first.text()))));
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Match match : matches) {
            text.append(first.text(), done, match.range().start()).append(replacement);
            done = match.range().end();
            if (text.length() > Limits.TEXT_BYTES) {
                throw new Refusal(Messages.get("limit.text"));
            }
        }
        write(
                element,
                first.scope(),
                text.append(first.text(), done, first.text().length()).toString(),
                cells);
    }

    private static void write(Element element, Scope scope, String text, Cells cells) {
        if (element instanceof Cell cell) {
            try {
                cell.setValue(CellEdits.stored(cell.getColumn(), text, cells.dates()));
            } catch (Refusal unsuited) {
                throw new Refusal(
                        Messages.get(
                                "replace.badCell",
                                Names.of(cell.getColumn()),
                                Names.of((Row) cell.eContainer()),
                                unsuited.getMessage()),
                        unsuited);
            }
        } else if (scope != Scope.NOTES) {
            ((Linkable) element).setText(text);
        } else if (element instanceof Row row) {
            row.setNotes(text);
        } else {
            ((Schedule) element).setNotes(text);
        }
    }
}
