package org.planwright.ui.properties.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.properties.text.Messages;

/**
 * What a location leads to, and whether it may be opened unasked. Anybody who can write a shared plan chooses its
 * locations, so only what is known to be harmless passes.
 *
 * @param target what the system is given: an address, or the real path of a file
 */
public record Opening(String target, Kind kind) {
    private static final Pattern WEB = Pattern.compile("(?i)https?://[^/\\\\\\s].*");
    /** Some mail programs attach any file that a field names, so only the usual fields pass. */
    private static final Pattern MAIL =
            Pattern.compile("(?i)mailto:[^?&]*+(?:[?&](?:to|cc|bcc|subject|body)=[^?&]*+)*+");
    /** Types that hold neither programs nor macros. */
    private static final Set<String> HARMLESS = Set.of(
            "pdf", "txt", "md", "docx", "xlsx", "pptx", "png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp",
            "mp3", "wav", "mp4", "mov");

    /** How it is opened. */
    public enum Kind {
        HARMLESS,
        /** Planwright opens it itself. */
        PLAN,
        DOUBTFUL_FILE,
        DOUBTFUL_ADDRESS
    }

    /**
     * It looks at the disk, so it is not for the UI thread.
     *
     * @throws Refusal if the file is missing or out of reach
     */
    public static Opening of(String location, Optional<Path> plan) {
        if (Locations.isAddress(location)) {
            boolean known =
                    WEB.matcher(location).matches() || MAIL.matcher(location).matches();
            return new Opening(
                    location.replace(" ", "%20").replace("\"", "%22"),
                    known && !Locations.hidesSomething(location) ? Kind.HARMLESS : Kind.DOUBTFUL_ADDRESS);
        }
        Path file = Locations.file(location, plan);
        try {
            Path real = RealFiles.realPath(file);
            return new Opening(real.toString(), kind(file, real));
        } catch (NoSuchFileException e) {
            throw new Refusal(Messages.get("documents.missing", Locations.visible(file.toString())), e);
        } catch (IOException e) {
            throw new Refusal(Messages.get("documents.unreadable", Locations.visible(file.toString())), e);
        }
    }

    /** A symbolic link is judged by its own name and by that of what it leads to. */
    private static Kind kind(Path file, Path real) throws IOException {
        List<String> names = Stream.of(file, real)
                .map(path -> Objects.toString(path.getFileName(), ""))
                .toList();
        if (Files.isDirectory(real)) {
            // With a suffix, a folder can be a program: "Setup.app".
            return names.stream().anyMatch(name -> name.contains(".")) ? Kind.DOUBTFUL_FILE : Kind.HARMLESS;
        } else if (!RealFiles.isFile(real)) {
            return Kind.DOUBTFUL_FILE;
        } else if (suffix(names.get(1)).equals(PlanFiles.EXTENSION)) {
            return Kind.PLAN;
        }
        return names.stream().allMatch(Opening::isHarmless) && !isExecutable(real) ? Kind.HARMLESS : Kind.DOUBTFUL_FILE;
    }

    /** Judges the name of a file. After a colon, Windows reads a hidden stream of what stands before it. */
    public static boolean isHarmless(String name) {
        return HARMLESS.contains(suffix(name)) && !name.contains(":") && !Locations.hidesSomething(name);
    }

    private static String suffix(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Windows calls nearly every file executable, and goes by the suffix alone. */
    private static boolean isExecutable(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix") && Files.isExecutable(file);
    }
}
