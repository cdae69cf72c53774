package org.planwright.core.whole;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Trees;
import org.planwright.model.Plan;
import org.planwright.model.RelatedDocument;

/** Keeps the paths in a plan true when the plan goes to another folder. */
public final class RelativePaths {
    /** A URL, a drive, or the root of a disk or a share. */
    private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][\\w+.-]*:|[/\\\\]");

    private RelativePaths() {}

    /**
     * Rewrites the relative paths of a plan that belongs to nobody.
     *
     * @param to null for a plan that has no file yet, whose paths become absolute
     */
    public static void move(Plan plan, Path from, @Nullable Path to) {
        plan.setColourRulesFile(moved(plan.getColourRulesFile(), from, to));
        plan.setHolidayFile(moved(plan.getHolidayFile(), from, to));
        plan.setFavouritesFile(moved(plan.getFavouritesFile(), from, to));
        Trees.walk(plan, element -> {
            if (element instanceof RelatedDocument document) {
                document.setLocation(moved(document.getLocation(), from, to));
            }
        });
    }

    private static String moved(String location, Path from, @Nullable Path to) {
        if (location.isEmpty() || ABSOLUTE.matcher(location).lookingAt()) {
            return location;
        }
        try {
            Path target = from.toAbsolutePath()
                    .resolveSibling(location.replace('\\', '/'))
                    .normalize();
            return to == null ? target.toString() : between(to, target);
        } catch (InvalidPathException noPath) {
            return location;
        }
    }

    /** The way from beside a file to another, with slashes; the absolute path where there is none. */
    public static String between(Path file, Path target) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        Path end = target.toAbsolutePath().normalize();
        return (folder.getRoot().equals(end.getRoot()) ? folder.relativize(end) : end)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
