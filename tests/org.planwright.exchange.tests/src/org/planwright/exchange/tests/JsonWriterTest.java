package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.json.JsonWriter;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Conflict;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.PlanFactory;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.storage.Mode;

/** The JSON that scripts depend on, to the letter. */
class JsonWriterTest {
    private static String json(Plan plan) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new JsonWriter().write(plan, Mode.SHARED, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static <T extends Element> T withId(String id, T element) {
        element.setId(id);
        return element;
    }

    @Test
    void eachElementHasALine() throws IOException {
        Plan plan = withId("p", NewElements.plan("店 \"Shop\""));
        Column owner = withId("c", NewElements.column("Owner", ColumnKind.TEXT));
        Row lease = withId("r1", NewElements.row("Lease"));
        Row child = withId("r2", NewElements.row("Two\nlines"));
        Schedule days = withId("s1", NewElements.schedule("A", Plans.march(1, 5)));
        Schedule timed = withId("s2", NewElements.schedule("B", Timing.parse("2027-03-01T09:30/2027-03-02T00:00")));
        plan.getColumns().add(owner);
        plan.getRows().add(lease);
        lease.getRows().add(child);
        lease.getCells().add(NewElements.cell(lease, owner, "Sales"));
        lease.getMemos().add(withId("m", NewElements.memo("Ask", Plans.FIRST_DAY.atTime(6, 0))));
        child.getSchedules()
                .addAll(List.of(days, timed, withId("s3", NewElements.schedule("C", Timing.point(Plans.FIRST_DAY)))));
        days.setProgress(40);
        days.setDeadline(LocalDateTime.parse("2027-03-10T00:00"));
        plan.getLinks().add(withId("l", NewElements.link(days, timed)));
        Conflict conflict = withId("x", PlanFactory.eINSTANCE.createConflict());
        conflict.setElementId("s1");
        conflict.setField("text");
        conflict.setAuthor("Ben");
        conflict.setTime(Plans.CLOCK.instant());
        plan.getConflicts().add(conflict);

        assertEquals("""
                {"id": "p",
                 "title": "店 \\"Shop\\"",
                 "mode": "shared",
                 "columns": [
                  {"id": "c", "title": "Owner", "kind": "text"}
                 ],
                 "rows": [
                  {"id": "r1", "parent": null, "text": "Lease", "cells": {"Owner": "Sales"}},
                  {"id": "r2", "parent": "r1", "text": "Two\\nlines", "cells": {}}
                 ],
                 "schedules": [
                  {"id": "s1", "row": "r2", "text": "A", "start": "2027-03-01", "end": "2027-03-05", "progress": 40, "deadline": "2027-03-09"},
                  {"id": "s2", "row": "r2", "text": "B", "start": "2027-03-01T09:30", "end": "2027-03-02T00:00", "progress": null},
                  {"id": "s3", "row": "r2", "text": "C", "start": "2027-03-01", "end": null, "progress": null}
                 ],
                 "links": [
                  {"id": "l", "from": "s1", "to": "s2", "type": "FS", "lag": "0d"}
                 ],
                 "memos": [
                  {"id": "m", "row": "r1", "text": "Ask", "start": "2027-03-01"}
                 ],
                 "conflicts": [
                  {"id": "x", "kind": "overwritten", "element": "s1", "field": "text", "author": "Ben", "time": "2027-03-18T09:41:00Z", "label": "", "operations": ""}
                 ]}
                """, json(plan));
    }

    @Test
    void columnsWithOneTitleGetDifferentKeys() throws IOException {
        Plan plan = NewElements.plan("");
        Row row = NewElements.row("");
        plan.getRows().add(row);
        for (String title : List.of("Owner", "Owner", "Owner (2)")) {
            Column column = NewElements.column(title, ColumnKind.TEXT);
            plan.getColumns().add(column);
            row.getCells()
                    .add(NewElements.cell(row, column, "v" + plan.getColumns().size()));
        }

        Imports.assertMentions(json(plan), "{\"Owner\": \"v1\", \"Owner (3)\": \"v2\", \"Owner (2)\": \"v3\"}");
    }
}
