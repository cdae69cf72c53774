package org.planwright.storage.format;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.model.Foreign;
import org.planwright.model.Plan;

/**
 * A release of the product, as far as files care. What a model gains after the first is annotated with the release that
 * brought it, and a plan or a record that uses such a thing says that it needs that release.
 *
 * <p>It says so with an extension of a package that is named for the release and installed nowhere. Every earlier
 * release, the first included, then treats the plan like one with the data of a missing feature.
 */
public record Release(int major, int minor) implements Comparable<Release> {
    public static final Release FIRST = new Release(0, 1);
    public static final Release CURRENT = new Release(0, 2);

    /** The source of the Ecore annotation, whose detail {@code since} is a release such as {@code 0.2}. */
    public static final String ANNOTATION = "urn:planwright:release";

    static final String MARK_ID = "~needs";
    static final String MARK_TYPE = "Needs";
    private static final Pattern ADDRESS = Pattern.compile(ANNOTATION + ":(\\d{1,4})\\.(\\d{1,4})");

    /** The release that a package's address names, if it is such an address. */
    public static Optional<Release> ofUri(@Nullable String uri) {
        Matcher parts = ADDRESS.matcher(uri == null ? "" : uri);
        return parts.matches()
                ? Optional.of(new Release(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    String uri() {
        return ANNOTATION + ':' + this;
    }

    /** The one that brought a class, a feature or an enum's literal: its own, or else that of its package. */
    public static Release since(EModelElement part) {
        String own = EcoreUtil.getAnnotation(part, ANNOTATION, "since");
        if (own != null) {
            return ofUri(ANNOTATION + ':' + own).orElseThrow(() -> new IllegalStateException("No release: " + own));
        }
        return part.eContainer() instanceof EModelElement outer ? since(outer) : FIRST;
    }

    /** The latest release that the addresses of missing packages name. */
    public static Optional<Release> latestOf(Stream<String> uris) {
        return uris.flatMap(uri -> ofUri(uri).stream()).max(Comparator.naturalOrder());
    }

    /** The latest release that a plan needs, if that is later than this one. */
    static Optional<Release> laterNeededBy(Plan plan) {
        return latestOf(plan.getExtensions().stream()
                .flatMap(each -> each instanceof Foreign mark ? Stream.of(mark.getUri()) : Stream.empty()));
    }

    /** Whether the address is that of this release or an earlier one, so that a mark with it says nothing more. */
    static boolean isMet(@Nullable String uri) {
        return ofUri(uri).filter(release -> !release.isLater()).isPresent();
    }

    boolean isLater() {
        return isAfter(CURRENT);
    }

    boolean isAfter(Release other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Release other) {
        return major == other.major ? Integer.compare(minor, other.minor) : Integer.compare(major, other.major);
    }

    @Override
    public String toString() {
        return major + "." + minor;
    }
}
