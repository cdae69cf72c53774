package org.planwright.ui.properties.documents;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.core.document.Refusal;
import org.planwright.ui.properties.text.Messages;

/** Reads and writes the location of a document: an address, or a path with either kind of slash. It touches no disk. */
public final class Locations {
    /** A single letter is a drive. */
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*", Pattern.DOTALL);

    private static final Pattern FILE_URL =
            Pattern.compile("(?i)file:(?://localhost(?=/)|//(?=/))?(.*)", Pattern.DOTALL);
    private static final Pattern DRIVE = Pattern.compile("/?([A-Za-z]:/.*)", Pattern.DOTALL);
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Locations() {}

    /** Whether it has a scheme other than {@code file}. */
    public static boolean isAddress(String location) {
        return SCHEME.matcher(location).matches() && !FILE_URL.matcher(location).matches();
    }

    /** Relative for a file in or under the plan's folder, so that it is found however the share is mounted. */
    public static String of(Path file, Optional<Path> plan) {
        Path whole = file.normalize();
        return plan.map(Path::getParent)
                .filter(folder -> whole.startsWith(folder) && !whole.equals(folder))
                .map(folder -> folder.relativize(whole).toString().replace(File.separatorChar, '/'))
                .map(relative -> SCHEME.matcher(relative).matches() ? "./" + relative : relative)
                .orElse(whole.toString());
    }

    /**
     * What to store for a typed or dropped text.
     *
     * @throws Refusal if it is empty, or is neither an address nor a path
     */
    public static String ofText(String text, Optional<Path> plan) {
        // Windows puts quotation marks round a path that is copied.
        String typed = text.strip().replaceFirst("^\"(.*)\"$", "$1");
        if (typed.isBlank()) {
            throw new Refusal(Messages.get("documents.empty"));
        } else if (isAddress(typed)) {
            return typed;
        } else if (typed.regionMatches(true, 0, "www.", 0, 4)) {
            return "https://" + typed;
        }
        Path file = path(typed);
        return file.isAbsolute() && !typed.startsWith("\\\\") ? of(file, plan) : typed;
    }

    /**
     * Where the file is that a location names.
     *
     * @throws Refusal if that cannot be told
     */
    public static Path file(String location, Optional<Path> plan) {
        Path path = path(location);
        if (path.isAbsolute()) {
            return path.normalize();
        } else if (DRIVE.matcher(path.toString()).matches()) {
            throw new Refusal(Messages.get("documents.drive", visible(location)));
        }
        return plan.map(file -> file.resolveSibling(path).normalize())
                .orElseThrow(() -> new Refusal(Messages.get("documents.noFolder", visible(location))));
    }

    private static Path path(String location) {
        try {
            Matcher url = FILE_URL.matcher(location);
            String name = (url.matches()
                            ? URLDecoder.decode(url.group(1).replace("+", "%2B"), StandardCharsets.UTF_8)
                            : location)
                    .replace('\\', '/');
            Matcher drive = DRIVE.matcher(name);
            return Path.of(drive.matches() ? drive.group(1) : name);
        } catch (IllegalArgumentException e) {
            throw new Refusal(Messages.get("documents.noPath", visible(location)), e);
        }
    }

    /** Whether it has characters that cannot be seen, such as the one that turns "fdp.exe" into "exe.pdf". */
    static boolean hidesSomething(String text) {
        return UNSEEN.matcher(text).find();
    }

    /** With a mark for each character that cannot be seen, and without the middle if it is very long. */
    public static String visible(String location) {
        String text = location.length() <= 300
                ? location
                : location.substring(0, 150) + "…" + location.substring(location.length() - 150);
        return UNSEEN.matcher(text).replaceAll("\uFFFD");
    }
}
