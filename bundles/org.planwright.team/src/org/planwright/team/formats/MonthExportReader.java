package org.planwright.team.formats;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.team.text.Messages;

/** Reads a month of several members. Its header says RGB, but its colours have blue first too. */
public final class MonthExportReader extends BoardReader {
    private static final List<String> HEADER = List.of("メンバー名", "日付", "開始時刻", "終了時刻", "内容", "備考", "登録者", "色(RGB)");

    private List<String> titles = HEADER;

    @Override
    boolean read(Line line) {
        List<String> fields = IntStream.range(0, line.fields().size())
                .mapToObj(i -> plain(line.field(i)).toUpperCase(Locale.ROOT))
                .toList();
        if (fields.contains(HEADER.get(0)) && fields.contains(HEADER.get(1))) {
            titles = fields;
            return false;
        }
        requireFields(line, 5, titles.size());
        Line ordered = new Line(
                line.number(),
                HEADER.stream().map(title -> line.raw(titles.indexOf(title))).toList());
        if (ordered.field(0).isEmpty()) {
            throw new Refusal(Messages.get("import.noMember"));
        }
        book(ordered.field(0), ordered, 1, ordered.field(7)).setCreatedBy(ordered.field(6));
        return true;
    }
}
