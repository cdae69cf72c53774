package org.planwright.ui.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.planwright.model.Plan;
import org.planwright.storage.disk.AtomicFile;
import org.planwright.ui.text.Messages;

/** Small property files in the user's profile. They are conveniences, so a failure is logged and no more. */
public final class ProfileFiles {
    private final Path folder;
    private final Map<String, Properties> unwritten = new ConcurrentHashMap<>();
    private final Job writer = Job.createSystem(Messages.get("job.profile"), (ICoreRunnable) monitor -> flush());

    public ProfileFiles(Path folder) {
        this.folder = folder;
    }

    /**
     * The name of the file in a folder that belongs to a plan. The id comes from others, so it is not used as it is.
     */
    public static String nameFor(String folder, Plan plan) {
        return folder + "/" + UUID.nameUUIDFromBytes(plan.getId().getBytes(StandardCharsets.UTF_8)) + ".properties";
    }

    /** Empty where the file is missing or damaged. */
    public Properties read(String name) {
        Properties waiting = unwritten.get(name);
        if (waiting != null) {
            return waiting;
        }
        Properties properties = new Properties();
        Path file = folder.resolve(name);
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                properties.load(in);
            } catch (IOException | IllegalArgumentException e) {
                ILog.get().warn("Could not read " + file, e);
            }
        }
        return properties;
    }

    /** Writes in the background. */
    public void write(String name, Properties properties) {
        unwritten.put(name, properties);
        writer.schedule();
    }

    /** Writes now what is still waiting. */
    public synchronized void flush() {
        unwritten.forEach((name, properties) -> {
            Path file = folder.resolve(name);
            try {
                Files.createDirectories(file.getParent());
                AtomicFile.write(file, out -> properties.store(out, null));
            } catch (IOException e) {
                ILog.get().warn("Could not write " + file, e);
            }
            unwritten.remove(name, properties);
        });
    }
}
