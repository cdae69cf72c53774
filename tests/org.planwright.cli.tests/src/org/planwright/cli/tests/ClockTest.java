package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.planwright.core.calendar.ProductClock;

class ClockTest {
    @TempDir
    Path folder;

    @Test
    void aClockThatIsRegisteredAsAServiceIsTheProducts() {
        Path plan = folder.resolve("shop.pwplan");
        Outcome.run("new", plan, "--shared").succeeded();
        Clock fixed = Clock.fixed(Instant.parse("2040-12-31T20:00:00Z"), ZoneId.of("Asia/Tokyo"));
        ServiceRegistration<Clock> service =
                FrameworkUtil.getBundle(Platform.class).getBundleContext().registerService(Clock.class, fixed, null);
        try {
            Outcome.edit(plan, "{'op':'addMember','text':'Aiko','entitlement':20}");
        } finally {
            service.unregister();
        }

        assertTrue(Outcome.run("log", plan).out().startsWith("2040-12-31T20:00:00Z"));
        assertEquals(2041, Outcome.dump(plan).findValue("openingYear").asInt());
        assertNotEquals(fixed.instant(), ProductClock.INSTANCE.instant());
    }
}
