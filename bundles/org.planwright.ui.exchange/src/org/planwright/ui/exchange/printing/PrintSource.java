package org.planwright.ui.exchange.printing;

import java.util.Optional;
import java.util.function.Function;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.Printable;

/** An editor page that implements this is printed while it is in front, in place of the chart. */
public interface PrintSource {
    /** What prints in the same way shares its set-up under this name. */
    String setUpName();

    /** Notes what is in view now. The function runs on another thread, and takes over a copy of the plan. */
    Function<Plan, Printable> printable(String fileName);

    /** Empty where the page has no period to choose, nor any of the chart's other options. */
    default Optional<Timing> periodOnScreen() {
        return Optional.empty();
    }
}
