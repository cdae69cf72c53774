package org.planwright.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.planwright.core.text.NumberText;

/** What a column of a table is taken for. Each lists the titles by which it is known, the surest first. */
public enum Role {
    /** Becomes a column of the plan. */
    OTHER(""),
    IGNORED(""),
    ID("ID|Task ID|Activity ID|No|Nr|Nummer|Number|Task No|#|番号|項番|タスクID"),
    NAME("Name|Task Name|Task|Activity Name|Activity|Title|Subject|Vorgangsname|Vorgang|"
            + "Aufgabenname|Aufgabe|Bezeichnung|Titel|Tätigkeit|" + "タスク名|タスク|名前|名称|作業名|作業項目|作業内容|作業|工程名|工程|項目名|項目|件名"),
    LEVEL("Outline Level|Level|Indent|Depth|Gliederungsebene|Ebene|Stufe|アウトラインレベル|レベル|階層"),
    OUTLINE_NUMBER(
            "Outline Number|WBS|WBS Code|WBS No|Outline|Gliederungsnummer|Gliederung|" + "PSP|PSP-Code|アウトライン番号|WBS番号"),
    START("Start|Start Date|Begin Date|Begin|Planned Start|Scheduled Start|Start Time|Starts|From|"
            + "Anfang|Anfangsdatum|Anfangstermin|Startdatum|Starttermin|Beginn|Von|"
            + "開始日|開始|開始日時|開始予定日|予定開始日|着手日|Date|Datum|日付"),
    END("End|Finish|End Date|Finish Date|Planned Finish|Planned End|Scheduled Finish|End Time|Ends|To|"
            + "Ende|Enddatum|Endtermin|Bis|終了日|終了|終了日時|終了予定日|予定終了日|完了予定日|完了日"),
    DURATION("Duration|Days|Working Days|Work Days|Dauer|Tage|Arbeitstage|期間|日数|所要日数|工期"),
    PREDECESSORS("Predecessors|Predecessor|Depends On|Dependencies|Dependency|Vorgänger|Vorgaenger|先行タスク|先行|先行作業"),
    PROGRESS("Progress|% Complete|Percent Complete|Percent Comp|% Done|Percent Done|Completion|Complete|%|"
            + "Fortschritt|% Abgeschlossen|Fertigstellungsgrad|進捗率|進捗|達成率"),
    NOTES("Notes|Note|Comments|Comment|Remarks|Notizen|Notiz|Bemerkungen|Bemerkung|Kommentar|メモ|備考|コメント"),
    COLOUR("Colour|Color|Task Colour|Task Color|Farbe|色|カラー"),
    ACTUAL_START("Actual Start|Actual Start Date|Aktueller Anfang|Ist-Anfang|実績開始日"),
    ACTUAL_END("Actual End|Actual Finish|Actual End Date|Actual Finish Date|Aktuelles Ende|Ist-Ende|実績終了日"),
    DEADLINE("Deadline|Due Date|Due|Stichtag|Frist|期限|締切"),
    MILESTONE("Milestone|Meilenstein|マイルストーン"),
    /** The text of the schedule, where it is not that of the row. */
    BAR_TEXT("Bar Text"),
    /** Whether the line is one more schedule of the row above. */
    SAME_ROW("Same Row"),
    /** Whether its times count even at the edges of a working day. */
    TIMED("Exact Times");

    private static final int LONGEST_TITLE = 80;

    private final List<String> titles;
    private final List<String> keys;

    Role(String titles) {
        this.titles = titles.isEmpty() ? List.of() : List.of(titles.split("\\|"));
        keys = this.titles.stream().map(Role::key).toList();
    }

    private static String key(String title) {
        return NumberText.plain(title)
                .replaceAll("\\([^)]*\\)|\\[[^]]*]|[\\s_.:*\\-\\u200B\\uFEFF]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** The title under which it is written. */
    public String title() {
        return titles.get(0);
    }

    public boolean isKnownAs(String title) {
        return keys.contains(key(title));
    }

    /** Whether a table can have it only once. */
    public boolean isSingle() {
        return !titles.isEmpty();
    }

    /** Each goes to the column with its surest title. */
    public static List<Role> of(List<String> header) {
        List<String> wanted = header.stream()
                .map(title -> title.length() > LONGEST_TITLE ? "" : key(title))
                .toList();
        List<Role> roles = new ArrayList<>(Collections.nCopies(header.size(), OTHER));
        for (Role role : values()) {
            role.keys.stream()
                    .filter(wanted::contains)
                    .findFirst()
                    .ifPresent(key -> roles.set(wanted.indexOf(key), role));
        }
        return roles;
    }
}
