package org.planwright.app;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.eclipse.core.runtime.ILog;

/**
 * Has the JVM store the classes that a workbench has loaded, so that later launches need not parse and verify them. The
 * launcher gives the start of the name while there is none. Left to its own option, the JVM would write it in place,
 * and also after a launch that only handed its files over.
 */
final class ClassArchive {
    private ClassArchive() {}

    /** It stops all threads for a few seconds, so no window may be open. A failure only leaves launches as they are. */
    static void storeIfWanted() {
        String stem = System.getProperty("planwright.classArchive");
        if (stem == null) {
            return;
        }
        Path draft = Path.of(stem + "." + ProcessHandle.current().pid());
        try {
            try {
                dump(draft);
                Files.move(draft, Path.of(stem + "-" + Files.size(draft) + ".jsa"), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | JMException | JMRuntimeException e) {
            ILog.get().warn("Could not store the loaded classes", e);
        }
    }

    private static void dump(Path file) throws JMException {
        ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
        Object[] arguments = {new String[] {"dynamic_dump", '"' + file.toString() + '"'}};
        String[] signature = {String[].class.getName()};
        PrintStream out = System.out;
        // It announces the file there.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            ManagementFactory.getPlatformMBeanServer().invoke(commands, "vmCds", arguments, signature);
        } finally {
            System.setOut(out);
        }
    }
}
