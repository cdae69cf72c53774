package org.planwright.share.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.osgi.framework.Bundle;
import org.planwright.core.document.PlanDocument;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.storage.session.PlanFiles;

/** One running {@link Editor}, as the test sees it. */
final class EditorProcess {
    /** One class of each bundle that an editor needs. */
    private static final List<Class<?>> CLASS_PATH = List.of(
            Editor.class,
            Plans.class,
            PlanFiles.class,
            PlanDocument.class,
            Plan.class,
            Native.class,
            EObject.class,
            EList.class,
            Bundle.class,
            ILog.class,
            IExtensionRegistry.class,
            IProgressMonitor.class);

    private final Process process;

    record Said(EditorProcess speaker, Word word, String argument) {}

    /** @param launcher words that go before the Java command */
    EditorProcess(List<String> launcher, List<String> arguments, Path log, Consumer<Said> listener) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx256m", "-cp", classPath()));
        command.add(Editor.class.getName());
        command.addAll(arguments);
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        Thread reader = new Thread(() -> listen(listener), "Editor's output");
        reader.setDaemon(true);
        reader.start();
    }

    private static String classPath() {
        return CLASS_PATH.stream()
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().getPath())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private void listen(Consumer<Said> listener) {
        try {
            process.inputReader()
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .forEach(parts -> listener.accept(new Said(this, Word.valueOf(parts[0]), parts[1])));
        } catch (UncheckedIOException closedByTheKill) {
            return;
        } finally {
            listener.accept(new Said(this, Word.ENDED, ""));
        }
    }

    void tell(Word word, String argument) throws IOException {
        process.outputWriter().write(word + " " + argument + "\n");
        process.outputWriter().flush();
    }

    /** Unlike the process's own method, this leaves its last words to be read. */
    void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    void signal(String name) throws IOException {
        Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
        assertEquals(0, kill.onExit().join().exitValue(), name);
    }
}
