package org.planwright.core.edit;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.change.Ids;
import org.planwright.model.Extensible;
import org.planwright.model.Extension;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;

/**
 * Finds and adds the data that a feature keeps on a plan, a row or a schedule. Adding belongs inside an edit.
 *
 * <p>An owner has at most one extension of a class in this way. Its id follows from the owner's and from the class, so
 * two people who add it at once add one, and no two features' ids meet. Where several of a class are wanted, they are
 * children of that one, with random ids.
 */
public final class Extensions {
    /**
     * The source of an Ecore annotation whose detail {@code key} stands for the class in ids that are stored already.
     */
    public static final String ID_ANNOTATION = "urn:planwright:id";

    private Extensions() {}

    /** By its class and not by its id, which an earlier release may have made otherwise. */
    public static <T extends Extension> Optional<T> find(Extensible owner, Class<T> type) {
        // Asking for an unset list would allocate it.
        if (owner.eIsSet(PlanPackage.Literals.EXTENSIBLE__EXTENSIONS)) {
            for (Extension each : owner.getExtensions()) {
                if (type.isInstance(each)) {
                    return Optional.of(type.cast(each));
                }
            }
        }
        return Optional.empty();
    }

    /** The one that the owner has, or else a new one from the maker. */
    public static <T extends Extension> T ensure(Extensible owner, Class<T> type, Supplier<T> maker) {
        return find(owner, type).orElseGet(() -> attach(owner, maker.get()));
    }

    /** For an owner that has none of its class. */
    public static <T extends Extension> T attach(Extensible owner, T extension) {
        extension.setId(idOf(owner, extension.eClass()));
        owner.getExtensions().add(extension);
        return extension;
    }

    /** Such as {@code r1~roster@Contract}. That of a plan's own leaves out the plan's id, which a copy may change. */
    public static String idOf(Extensible owner, EClass type) {
        String stored = EcoreUtil.getAnnotation(type, ID_ANNOTATION, "key");
        return Ids.derived(
                owner instanceof Plan ? "" : owner.getId(),
                stored == null ? type.getEPackage().getNsPrefix() + '@' + type.getName() : stored);
    }
}
