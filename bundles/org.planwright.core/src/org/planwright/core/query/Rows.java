package org.planwright.core.query;

import org.planwright.model.Appointments;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;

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
}
