package org.planwright.exchange.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.exchange.json.JsonField.Form;
import org.planwright.exchange.json.JsonField.Use;
import org.planwright.model.Element;
import org.planwright.model.Extensible;
import org.planwright.model.Extension;
import org.planwright.model.PlanPackage.Literals;

/** The one table of fields for {@code dump} and {@code edit}. Those of an extension follow from its Ecore class. */
public final class JsonFields {
    private static final JsonField TEXT = always(Literals.LINKABLE__TEXT);
    private static final JsonField START = always("start", Literals.ITEM__TIMING, Form.TIMING_START);

    private static final Map<EClass, List<JsonField>> LISTED = Map.of(
            Literals.PLAN,
            List.of(
                    always(Literals.PLAN__TITLE),
                    whenSet(Literals.PLAN__NOTES),
                    whenSet(Literals.PLAN__AUTOMATIC),
                    whenSet(Literals.PLAN__PROJECT_START),
                    whenSet(Literals.PLAN__STATUS_DATE),
                    whenSet(Literals.WORKED__REGION, Form.REGION),
                    whenSet(Literals.WORKED__WEEK)),
            Literals.COLUMN,
            List.of(
                    always(Literals.COLUMN__TITLE),
                    new JsonField("kind", Literals.COLUMN__KIND, Form.PLAIN, Use.PRINTED_ONLY),
                    whenSet(Literals.COLUMN__COMPUTATION)),
            Literals.ROW,
            List.of(
                    always("parent", Literals.ROW__ROWS, Form.PLACE),
                    new JsonField("before", Literals.ROW__ROWS, Form.PLACE, Use.TAKEN_ONLY),
                    TEXT,
                    always("cells", Literals.ROW__CELLS, Form.CELLS),
                    colour(Literals.ROW__BACKGROUND),
                    whenSet(Literals.ROW__NOTES)),
            Literals.SCHEDULE,
            List.of(
                    always("row", Literals.ROW__SCHEDULES, Form.PLACE),
                    TEXT,
                    START,
                    always("end", Literals.ITEM__TIMING, Form.TIMING_END),
                    always("progress", Literals.SCHEDULE__PROGRESS, Form.PROGRESS),
                    whenSet(Literals.SCHEDULE__ACTUAL_START, Form.DAY_START),
                    whenSet(Literals.SCHEDULE__ACTUAL_END, Form.DAY_END),
                    whenSet(Literals.SCHEDULE__DEADLINE, Form.DAY_END),
                    whenSet(Literals.SCHEDULE__NOT_BEFORE, Form.DAY_START),
                    whenSet(Literals.SCHEDULE__PINNED),
                    whenSet(Literals.SCHEDULE__PAUSE),
                    whenSet(Literals.SCHEDULE__REMINDER),
                    whenSet(Literals.SCHEDULE__PRIORITY, Form.PRIORITY),
                    whenSet(Literals.SCHEDULE__URGENT),
                    whenSet(Literals.SCHEDULE__COMPLETED),
                    colour(Literals.ITEM__FILL),
                    whenSet(Literals.SCHEDULE__NOTES)),
            Literals.MEMO,
            List.of(always("row", Literals.ROW__MEMOS, Form.PLACE), TEXT, START, colour(Literals.ITEM__FILL)),
            Literals.LINK,
            List.of(
                    always("from", Literals.LINK__SOURCE, Form.LINK_END),
                    always("to", Literals.LINK__TARGET, Form.LINK_END),
                    always(Literals.LINK__TYPE),
                    always(Literals.LINK__LAG),
                    colour(Literals.LINK__COLOUR)));

    private static final Map<EClass, List<JsonField>> REFLECTED = new ConcurrentHashMap<>();

    private JsonFields() {}

    /** In the order in which they are printed, without the id. Empty for an element that scripts do not reach. */
    public static List<JsonField> of(Element element) {
        List<JsonField> listed = LISTED.get(element.eClass());
        if (listed != null) {
            return listed;
        }
        return isInExtension(element) ? REFLECTED.computeIfAbsent(element.eClass(), JsonFields::reflect) : List.of();
    }

    /** Those of a class of the plan's own model. */
    public static List<JsonField> of(EClass type) {
        return LISTED.getOrDefault(type, List.of());
    }

    /** Whether it is an extension or lies inside one. */
    public static boolean isInExtension(Element element) {
        for (EObject each = element; each != null; each = each.eContainer()) {
            if (each instanceof Extension) {
                return true;
            }
        }
        return false;
    }

    /** The element's extensions by the name of their class, under which the first of each is printed. */
    public static Map<String, List<Extension>> extensions(Element element) {
        if (!(element instanceof Extensible owner) || !owner.eIsSet(Literals.EXTENSIBLE__EXTENSIONS)) {
            return Map.of();
        }
        return owner.getExtensions().stream()
                .collect(Collectors.groupingBy(JsonFields::nameOf, LinkedHashMap::new, Collectors.toList()));
    }

    /** The field that lists all extensions of a name, where an element has several. */
    public static String listName(String extension) {
        return extension + "List";
    }

    private static String nameOf(Extension extension) {
        String name = extension.eClass().getName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    private static List<JsonField> reflect(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> feature != Literals.ELEMENT__ID)
                .map(JsonFields::whenSet)
                .toList();
    }

    private static JsonField always(EStructuralFeature feature) {
        return always(feature.getName(), feature, Form.PLAIN);
    }

    private static JsonField always(String name, EStructuralFeature feature, Form form) {
        return new JsonField(name, feature, form, Use.ALWAYS);
    }

    private static JsonField whenSet(EStructuralFeature feature) {
        return whenSet(feature, Form.PLAIN);
    }

    private static JsonField whenSet(EStructuralFeature feature, Form form) {
        return new JsonField(feature.getName(), feature, form, Use.WHEN_SET);
    }

    private static JsonField colour(EStructuralFeature feature) {
        return new JsonField("colour", feature, Form.PLAIN, Use.WHEN_SET);
    }
}
