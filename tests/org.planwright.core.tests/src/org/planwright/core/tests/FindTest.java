package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.find.Likeness;
import org.planwright.core.find.Match;
import org.planwright.core.find.Replacing;
import org.planwright.core.find.Scope;
import org.planwright.core.find.Search;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Schedule;

class FindTest {
    private final Sketch sketch = new Sketch("A B");

    private List<Match> find(String text, Scope... scopes) {
        return new Search(text, Likeness.USUAL, Set.of(scopes.length == 0 ? Scope.values() : scopes))
                .in(sketch.plan, sketch.cells());
    }

    private void replace(List<Match> matches, String text) {
        Replacing.replace(sketch.document, matches, text, sketch.cells());
    }

    /** The flags are c for any case, w for any width and s for any spaces. */
    @ParameterizedTest
    @CsvSource({
        "c, lease, LEASE and Lease, LEASE|Lease",
        "-, lease, LEASE and lease, lease",
        "w, AB1, ＡＢ１ ab1, ＡＢ１",
        "c, AB1, ＡＢ１ ab1, ab1",
        "w, レビュー, 設計ﾚﾋﾞｭｰ会, ﾚﾋﾞｭｰ",
        "w, ヒ, ﾋﾞ ビ ﾋ, ﾋ",
        "s, fitout, a fit  out b, fit  out",
        "s, 設計 会, 設　計会, 設　計会",
        "c, STRASSE, Straße, Straße",
        "c, s, ß, ''",
        "-, aa, aaaaa, aa|aa",
        "-, .*, a.*b, .*"
    })
    void whatIsIgnoredStillGivesThePlaceInTheOriginal(String flags, String wanted, String text, String found) {
        Likeness likeness = new Likeness(flags.contains("c"), flags.contains("w"), flags.contains("s"));

        assertEquals(
                found,
                likeness.find(likeness.fold(wanted), text).stream()
                        .map(range -> text.substring(range.start(), range.end()))
                        .collect(Collectors.joining("|")));
    }

    @Test
    void everyKindOfTextIsSearchedAndReplacedInOneStep() {
        Column column = sketch.fill(sketch.column(ColumnKind.TEXT), "banana");
        sketch.column(ColumnKind.SCHEDULE_TEXT);
        Schedule schedule = sketch.schedule("A", "2027-03-09");
        sketch.memo("A", "2027-03-01");
        sketch.document.edit("Notes", () -> schedule.setNotes("a"));
        assertEquals(
                List.of(Scope.ROWS, Scope.CELLS, Scope.CELLS, Scope.CELLS, Scope.MEMOS, Scope.SCHEDULES, Scope.NOTES),
                find("a").stream().map(Match::scope).toList());
        assertEquals(1, find("a", Scope.MEMOS).size());

        sketch.assertOneStep("Replace 7 matches with “$1”", () -> replace(find("a"), "$1"));

        assertEquals(List.of("b$1n$1n$1", ""), sketch.texts(column));
        assertEquals(List.of(), find("a"));
    }

    @Test
    void nothingIsReplacedIfATextHasChangedOrAColumnRefusesTheResult() {
        sketch.fill(sketch.column(ColumnKind.NUMBER), "", "17");
        ElementEdits.rename(sketch.document, sketch.row("A"), "Room 7");
        sketch.assertRefused("“number” of “B”", () -> replace(find("7"), "seven"));

        List<Match> stale = find("7");
        ElementEdits.rename(sketch.document, sketch.row("A"), "7");
        sketch.assertRefused("has changed since", () -> replace(stale, "8"));
    }

    @Test
    void anEmptySearchListsEverythingOnce() {
        assertEquals(
                List.of("A", "B"),
                find("", Scope.ROWS, Scope.NOTES).stream().map(Match::text).toList());
    }
}
