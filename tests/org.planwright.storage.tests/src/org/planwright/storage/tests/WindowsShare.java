package org.planwright.storage.tests;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What the JDK shows of a share on Windows, where that differs from Unix. A test turns on each oddity. */
final class WindowsShare extends Overlay {
    /** The client's verdict on the server's access control lists is no. */
    boolean deniesWriteAccess;

    /** The server really denies it. */
    boolean readOnly;

    /** Every file is a reparse point. */
    boolean deduplicated;

    /** The folders above may be passed through, but not listed. */
    boolean hidesFoldersAbove;

    /** Whether the virus scanner has a file open, or one in a folder, when that is to be renamed. */
    Predicate<Path> scanning = path -> false;

    /** What a new file gets from its folder. */
    List<AclEntry> inherited = List.of();

    /** The lists that were set, and so no longer follow the folder. */
    final Map<Path, List<AclEntry>> explicit = new HashMap<>();

    @Override
    Path toRealPath(Path real) throws IOException {
        if (hidesFoldersAbove) {
            throw new AccessDeniedException(real.getRoot().toString());
        }
        return super.toRealPath(real);
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        super.checkAccess(path, modes);
        if ((deniesWriteAccess || readOnly) && List.of(modes).contains(AccessMode.WRITE)) {
            throw new AccessDeniedException(path.toString());
        }
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        if (readOnly && options.contains(StandardOpenOption.WRITE)) {
            throw new AccessDeniedException(path.toString());
        }
        return super.newFileChannel(path, options, attributes);
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        if (readOnly) {
            throw new AccessDeniedException(folder.toString());
        }
        super.createDirectory(folder, attributes);
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
        if (scanning.test(real(from))) {
            throw new AccessDeniedException(from.toString(), to.toString(), null);
        }
        super.move(from, to, options);
        List<AclEntry> own = explicit.remove(real(from));
        explicit.compute(real(to), (path, replaced) -> own);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        A attributes = super.readAttributes(path, type, options);
        if (!deduplicated || !attributes.isRegularFile() || attributes.size() == 0) {
            return attributes;
        }
        return proxy(type, (proxy, method, arguments) -> switch (method.getName()) {
            case "isRegularFile" -> false;
            case "isOther" -> true;
            default -> method.invoke(attributes, arguments);
        });
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        if (type != AclFileAttributeView.class) {
            return super.getFileAttributeView(path, type, options);
        }
        return proxy(
                type,
                (proxy, method, arguments) -> "getAcl".equals(method.getName())
                        ? explicit.getOrDefault(real(path), inherited)
                        : explicit.put(
                                real(path),
                                ((List<?>) arguments[0])
                                        .stream().map(AclEntry.class::cast).toList()));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(WindowsShare.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
