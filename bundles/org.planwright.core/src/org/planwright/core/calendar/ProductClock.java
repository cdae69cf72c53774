package org.planwright.core.calendar;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.eclipse.core.runtime.RegistryFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/**
 * The one clock that the product asks for the date and the time. It is the system's, unless a {@link Clock} is
 * registered as an OSGi service, as a test may do at any moment. That reaches also the commands, formats and pages that
 * the extension registry makes, to which nothing can be passed.
 */
public final class ProductClock extends Clock {
    public static final Clock INSTANCE = new ProductClock();

    /** Null outside OSGi. */
    private final @Nullable ServiceTracker<Clock, Clock> registered;

    private ProductClock() {
        // The registry's bundle is always started, and so has a context.
        Bundle registry = FrameworkUtil.getBundle(RegistryFactory.class);
        ServiceTracker<Clock, Clock> tracker =
                registry == null ? null : new ServiceTracker<>(registry.getBundleContext(), Clock.class, null);
        if (tracker != null) {
            tracker.open();
        }
        registered = tracker;
    }

    public static LocalDate today() {
        return LocalDate.now(INSTANCE);
    }

    public static LocalDateTime now() {
        return LocalDateTime.now(INSTANCE);
    }

    private Clock current() {
        ServiceTracker<Clock, Clock> tracker = registered;
        Clock service = tracker == null ? null : tracker.getService();
        return service == null ? Clock.systemDefaultZone() : service;
    }

    @Override
    public Instant instant() {
        return current().instant();
    }

    @Override
    public ZoneId getZone() {
        return current().getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return current().withZone(zone);
    }
}
