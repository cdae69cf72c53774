package org.planwright.app;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channel;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.planwright.cli.WorkbenchRequest;

/**
 * Lets a second launch hand its files to the workbench that runs already. They meet at a socket file in the profile,
 * which only its owner can use, and which no network reaches.
 */
public final class SingleInstance implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 5;
    private static final int TAKEN = 1;

    private final Path file;
    private final ServerSocketChannel server;

    private SingleInstance(Path file, ServerSocketChannel server) {
        this.file = file;
        this.server = server;
    }

    /** Each display and each user name has a workbench of its own. */
    public static Path socketFile(Path profile, String user) {
        int key = Objects.hash(System.getenv("DISPLAY"), System.getenv("WAYLAND_DISPLAY"), user);
        return profile.resolve(Integer.toHexString(key) + ".socket");
    }

    /** False if no workbench has taken the request, because none runs or it does not answer. */
    public static boolean handOver(Path file, WorkbenchRequest request) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(file))) {
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .execute(() -> hangUp(channel));
            write(request, new DataOutputStream(Channels.newOutputStream(channel)));
            return Channels.newInputStream(channel).read() == TAKEN;
        } catch (IOException nobodyThere) {
            return false;
        }
    }

    /** Empty where there can be no socket, as in a very long path. Each launch then starts its own workbench. */
    public static Optional<SingleInstance> install(Path file, Consumer<WorkbenchRequest> listener) {
        try {
            Files.createDirectories(file.getParent());
            Files.deleteIfExists(file);
            SingleInstance instance = new SingleInstance(file, ServerSocketChannel.open(StandardProtocolFamily.UNIX));
            instance.start(listener);
            return Optional.of(instance);
        } catch (IOException unsupported) {
            return Optional.empty();
        }
    }

    private void start(Consumer<WorkbenchRequest> listener) throws IOException {
        try {
            server.bind(UnixDomainSocketAddress.of(file));
            if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            }
        } catch (IOException e) {
            close();
            throw e;
        }
        Thread thread = new Thread(() -> listen(listener), "SingleInstance");
        thread.setDaemon(true);
        thread.start();
    }

    private void listen(Consumer<WorkbenchRequest> listener) {
        while (server.isOpen()) {
            try (SocketChannel channel = server.accept()) {
                WorkbenchRequest request = read(new DataInputStream(Channels.newInputStream(channel)));
                // It fails if the caller has given up, and is opening the files itself.
                Channels.newOutputStream(channel).write(TAKEN);
                listener.accept(request);
            } catch (IOException hungUp) {
                continue;
            }
        }
    }

    private static void write(WorkbenchRequest request, DataOutputStream out) throws IOException {
        out.writeUTF(request.user());
        out.writeUTF(Objects.toString(request.date(), ""));
        out.writeInt(request.files().size());
        for (Path each : request.files()) {
            out.writeUTF(each.toString());
        }
    }

    private static WorkbenchRequest read(DataInputStream in) throws IOException {
        String user = in.readUTF();
        String date = in.readUTF();
        List<Path> files = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.add(Path.of(in.readUTF()));
        }
        return new WorkbenchRequest(files, date.isEmpty() ? null : LocalDate.parse(date), user);
    }

    private static void hangUp(Channel channel) {
        try {
            channel.close();
        } catch (IOException e) {
            ILog.get().warn("Could not close a socket", e);
        }
    }

    /** The file stays, as a later workbench may have put its own there. Nobody answers at a dead one. */
    @Override
    public void close() {
        hangUp(server);
    }
}
