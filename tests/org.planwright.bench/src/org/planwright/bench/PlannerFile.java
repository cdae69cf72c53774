package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.planwright.fixtures.Plans;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Writes a test plan for GNOME Planner, whose calendar then has no days off, like the plan's dates. */
final class PlannerFile {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'");

    /** Planner crashes on a task that lacks one of these attributes. */
    private static final String TASK = "<task id='%d' name='%s' note='' work='57600' start='%s' end='%s'"
            + " percent-complete='0' priority='0' type='normal' scheduling='fixed-work'>";

    private PlannerFile() {}

    static Path write(Plan plan, Path file) throws IOException {
        Map<Linkable, Linkable> before =
                plan.getLinks().stream().collect(Collectors.toMap(Link::getTarget, Link::getSource));
        Map<Linkable, Integer> numbers = new HashMap<>();
        StringBuilder xml = new StringBuilder("""
<?xml version="1.0"?>
<project name="Test" company="" manager="" phase="" project-start="%s" mrproject-version="2" calendar="1">
<properties/><phases/>
<calendars><day-types><day-type id="0" name="Working" description=""/>
<day-type id="1" name="Nonworking" description=""/><day-type id="2" name="Use base" description=""/>
</day-types><calendar id="1" name="Default">
<default-week mon="0" tue="0" wed="0" thu="0" fri="0" sat="0" sun="0"/><overridden-day-types>
<overridden-day-type id="0"><interval start="0800" end="1600"/></overridden-day-type>
</overridden-day-types><days/></calendar></calendars><tasks>
""".formatted(TIME.format(Plans.FIRST_DAY.atStartOfDay())));
        for (Row row : plan.getRows()) {
            Schedule bar = row.getSchedules().get(0);
            numbers.put(bar, numbers.size() + 1);
            xml.append(TASK.formatted(
                    numbers.get(bar),
                    row.getText(),
                    TIME.format(bar.getTiming().start()),
                    TIME.format(bar.getTiming().finish())));
            if (before.containsKey(bar)) {
                xml.append("<predecessors><predecessor id='1' predecessor-id='%d' type='FS'/></predecessors>"
                        .formatted(numbers.get(before.get(bar))));
            }
            xml.append("</task>\n");
        }
        return Files.writeString(file, xml.append("</tasks><resource-groups/><resources/><allocations/></project>\n"));
    }
}
