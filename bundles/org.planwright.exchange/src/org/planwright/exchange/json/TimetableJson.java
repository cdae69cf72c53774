package org.planwright.exchange.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.planwright.core.document.Trees;
import org.planwright.core.scheduling.Timetable;
import org.planwright.model.Plan;

/** Writes a timetable as JSON, with dates as {@link JsonWriter} has them. */
public final class TimetableJson {
    private TimetableJson() {}

    public static void write(Plan plan, Timetable timetable, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonWriter.open(out)) {
            json.writeStartObject();
            json.writeStringField(
                    "finish", timetable.last().map(ElementJson::finish).orElse(null));
            JsonWriter.list(
                    json,
                    "schedules",
                    Trees.allSchedules(plan).stream()
                            .filter(each -> timetable.of(each).isPresent())
                            .toList(),
                    schedule -> {
                        Timetable.Entry entry = timetable.of(schedule).orElseThrow();
                        json.writeStringField("text", schedule.getText());
                        json.writeStringField("start", ElementJson.start(entry.timing()));
                        json.writeStringField("end", ElementJson.end(entry.timing()));
                        json.writeNumberField("totalSlack", entry.totalSlack());
                        json.writeNumberField("freeSlack", entry.freeSlack());
                        json.writeBooleanField("critical", entry.isCritical());
                    });
            JsonWriter.list(
                    json,
                    "violated",
                    plan.getLinks().stream()
                            .filter(link -> timetable.violated().contains(link.getId()))
                            .toList(),
                    new ElementJson(json, plan)::write);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
