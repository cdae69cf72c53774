package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.cli.pipe.OneEdit;
import org.planwright.cli.text.Messages;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.words.Names;
import org.planwright.exchange.json.TimetableJson;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.storage.PlanFileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the dates that the dependencies give, with their slack, and on request moves the schedules there. */
@Command(name = "schedule")
final class ScheduleCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--apply")
    private boolean apply;

    @Mixin
    private Input input = new Input();

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Plan plan = apply
                ? OneEdit.make(file, terminal.caller(user), document -> {
                    Rescheduling.all(document);
                    return EcoreUtil.copy(document.plan());
                })
                : input.read(file, terminal).plan();
        Timetable timetable = Timetable.earliest(Network.of(plan, new Calendars(plan)));
        for (Schedule schedule : Trees.allSchedules(plan)) {
            if (timetable
                    .of(schedule)
                    .filter(entry -> WorkingTime.isCutShort(entry.timing()))
                    .isPresent()) {
                throw new PlanFileException(file, Messages.get("schedule.noTime", Names.of(schedule)));
            }
        }
        TimetableJson.write(plan, timetable, terminal.out());
        input.report(terminal);
    }
}
