package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.app.SingleInstance;
import org.planwright.cli.WorkbenchRequest;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.OtherWorkbench;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Workbench;

@ExtendWith(Workbench.class)
@Timeout(120)
class SecondLaunchTest {
    @TempDir
    Path folder;

    @Test
    void theProductHandsItsFileToTheWorkbenchThatRuns() throws Exception {
        Path plan = folder.resolve("second plan.pwplan");
        PlanFiles.write(plan, Plans.chains(3), Mode.SINGLE, new NullProgressMonitor());
        Process second = new ProcessBuilder(OtherWorkbench.LAUNCHER, "--user", "Aiko", plan.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertEquals(0, second.waitFor());
        } finally {
            second.destroyForcibly();
        }
        assertEquals(List.of("Task 0", "Task 1", "Task 2"), Ui.get(EditorBot.inFront()::outline));
    }

    @Test
    void aRequestArrivesWholeAlsoAfterACallerHasHungUp() throws Exception {
        Path place = SingleInstance.socketFile(folder, "Ben");
        WorkbenchRequest request = new WorkbenchRequest(
                List.of(folder.resolve("a b"), folder.resolve("c")), LocalDate.of(2027, 3, 1), "Ben");
        BlockingQueue<WorkbenchRequest> heard = new LinkedBlockingQueue<>();
        try (SingleInstance instance = SingleInstance.install(place, heard::add).orElseThrow()) {
            SocketChannel.open(UnixDomainSocketAddress.of(place)).close();
            assertFalse(SingleInstance.handOver(SingleInstance.socketFile(folder, "Dara"), request));
            assertTrue(SingleInstance.handOver(place, request));
            assertEquals(request, heard.take());
        }
    }

    @Test
    void whatAnEndedWorkbenchHasLeftIsTakenOver() {
        Path place = SingleInstance.socketFile(folder, "Ben");
        WorkbenchRequest request = new WorkbenchRequest(List.of(), null, "Ben");
        SingleInstance.install(place, heard -> {}).orElseThrow().close();
        try (SingleInstance instance =
                SingleInstance.install(place, heard -> {}).orElseThrow()) {
            assertTrue(SingleInstance.handOver(place, request));
        }
        assertEquals(
                Optional.empty(),
                SingleInstance.install(SingleInstance.socketFile(folder.resolve("x".repeat(200)), "Ben"), heard -> {}));
    }
}
