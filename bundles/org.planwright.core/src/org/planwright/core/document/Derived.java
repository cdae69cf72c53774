package org.planwright.core.document;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;

/**
 * What all readers of a document work out from its plan. Each is made when asked for, and kept until a change reaches
 * it.
 */
final class Derived implements PlanListener {
    private final Plan plan;
    private @Nullable Calendars calendars;
    private @Nullable RowNumbers numbers;

    Derived(Plan plan) {
        this.plan = plan;
    }

    Calendars calendars() {
        Calendars known = Objects.requireNonNullElseGet(calendars, () -> new Calendars(plan));
        calendars = known;
        return known;
    }

    RowNumbers rowNumbers() {
        RowNumbers known = Objects.requireNonNullElseGet(numbers, () -> new RowNumbers(plan));
        numbers = known;
        return known;
    }

    @Override
    public void changed(Delta delta) {
        for (Slot slot : delta.touched()) {
            if (slot.feature() == PlanPackage.Literals.PLAN__ROWS || slot.feature() == PlanPackage.Literals.ROW__ROWS) {
                numbers = null;
            } else if (Calendars.dependOn(slot.feature(), slot.owner())) {
                calendars = null;
            }
        }
    }

    /** Numbers that were counted inside a transaction which then failed are those of a plan that never was. */
    void forgetRows() {
        numbers = null;
    }
}
