package org.planwright.core.query;

import java.util.Optional;
import org.planwright.model.Appointments;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** What kind of row one is. */
public final class Rows {
    private Rows() {}

    public static boolean isParent(Row row) {
        return row.eIsSet(PlanPackage.Literals.ROW__ROWS);
    }

    /** False for a row of {@link Appointments}. */
    public static boolean holdsWork(Row row) {
        return !row.eIsSet(PlanPackage.Literals.EXTENSIBLE__EXTENSIONS)
                || row.getExtensions().stream().noneMatch(Appointments.class::isInstance);
    }

    /**
     * The bar of a row that is one task: it has no children, and one bar of its own name or of none. A member's only
     * booking is no task.
     */
    public static Optional<Schedule> task(Row row) {
        return onlyBar(row)
                .filter(bar -> bar.getText().isEmpty() || bar.getText().equals(row.getText()));
    }

    /** The same, whatever the bar is called. */
    public static Optional<Schedule> onlyBar(Row row) {
        return row.getSchedules().size() == 1 && !isParent(row) && holdsWork(row)
                ? Optional.of(row.getSchedules().get(0))
                : Optional.empty();
    }

    public static boolean isTask(Schedule schedule) {
        return schedule.eContainer() instanceof Row row && task(row).isPresent();
    }

    /** Its own text, or for a task that of its row. */
    public static String nameOf(Schedule schedule) {
        return schedule.getText().isEmpty() && isTask(schedule)
                ? ((Row) schedule.eContainer()).getText()
                : schedule.getText();
    }
}
