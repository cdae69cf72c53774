package org.planwright.cli.script;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Limits;
import org.planwright.core.query.Rows;
import org.planwright.exchange.json.JsonField;
import org.planwright.holidays.Regions;
import org.planwright.model.Element;
import org.planwright.model.Linkable;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;

/** Turns the fields of a request into values of the model, and refuses what does not suit. */
final class FieldValues {
    private final ElementIndex index;
    private final Request request;

    FieldValues(ElementIndex index, Request request) {
        this.index = index;
        this.request = request;
    }

    /** For a field that the request has. Null in the request gives the feature's default. */
    @Nullable
    Object of(JsonField field) {
        String name = field.name();
        EStructuralFeature feature = field.feature();
        if (field.form() == JsonField.Form.LINK_END) {
            return linkEnd(name);
        } else if (feature.getEType() == PlanPackage.Literals.LINK_TYPE) {
            return literal(name, PlanPackage.Literals.LINK_TYPE, Messages.get("kind.linkType"));
        } else if (!request.hasValue(name)) {
            return feature.isMany() ? List.of() : feature.getDefaultValue();
        } else if (feature.isMany()) {
            return many(name, feature);
        }
        return switch (field.form()) {
            case DAY_END -> request.date(name).asEnd();
            case PROGRESS -> request.whole(name, 0, 100, Messages.get("kind.percent"));
            case PRIORITY -> request.whole(name, 1, Limits.LOWEST_PRIORITY, Messages.get("kind.priority"));
            case REGION -> region(name);
            default -> single(name, feature.getEType());
        };
    }

    private List<Object> many(String name, EStructuralFeature feature) {
        List<Object> values = new ArrayList<>();
        for (Request item : request.items(name)) {
            Object value = new FieldValues(index, item).single(name, feature.getEType());
            if (value != null && !(feature.isUnique() && values.contains(value))) {
                values.add(value);
            }
        }
        return values;
    }

    private @Nullable Object single(String name, EClassifier type) {
        if (type instanceof EClass kind) {
            Element target = element(name);
            if (!kind.isInstance(target)) {
                throw request.wrong(name, Messages.get("kind.element", kind.getName()));
            }
            return target;
        } else if (type instanceof EEnum choice) {
            return literal(
                    name,
                    choice,
                    Messages.get(
                            "kind.choice",
                            choice.getELiterals().stream()
                                    .map(EEnumLiteral::getLiteral)
                                    .collect(Collectors.joining(", "))));
        }
        return data(name, (EDataType) type);
    }

    private @Nullable Object data(String name, EDataType type) {
        Class<?> kind = EcoreUtil.wrapperClassFor(type.getInstanceClass());
        if (kind == String.class) {
            return request.string(name);
        } else if (kind == Boolean.class) {
            return request.flag(name);
        } else if (kind == Integer.class) {
            return request.whole(name, Integer.MIN_VALUE, Integer.MAX_VALUE, Messages.get("kind.whole"));
        } else if (kind == Double.class) {
            return finite(name);
        } else if (kind == LocalDate.class) {
            return request.date(name).date();
        } else if (kind == LocalDateTime.class) {
            return request.date(name).asStart();
        }
        return request.parsed(name, expected(type), text -> EcoreUtil.createFromString(type, text));
    }

    private static String expected(EDataType type) {
        return switch (type.getName()) {
            case "Colour" -> Messages.get("kind.colour");
            case "Lag" -> Messages.get("kind.lag");
            case "WorkWeek" -> Messages.get("kind.week");
            case "MonthDay" -> Messages.get("kind.monthDay");
            default -> Messages.get("kind.value", type.getName());
        };
    }

    private double finite(String name) {
        double number = request.number(name);
        if (!Double.isFinite(number)) {
            throw request.wrong(name, Messages.get("kind.number"));
        }
        return number;
    }

    private Object literal(String name, EEnum choice, String expected) {
        return choice.getELiterals().stream()
                .filter(each -> each.getLiteral().equalsIgnoreCase(request.printed(name)))
                .findFirst()
                .orElseThrow(() -> request.wrong(name, expected))
                .getInstance();
    }

    private String region(String name) {
        String id = request.text(name).toLowerCase(Locale.ROOT);
        if (!id.isEmpty() && !Regions.isKnown(id)) {
            throw request.wrong(name, Messages.get("kind.region"));
        }
        return id;
    }

    Linkable linkEnd(String name) {
        if (element(name) instanceof Linkable end && !(end instanceof Row row && !Rows.isParent(row))) {
            return end;
        }
        throw request.wrong(name, Messages.get("kind.linkEnd"));
    }

    Row row(String name) {
        if (element(name) instanceof Row row) {
            return row;
        }
        throw request.wrong(name, Messages.get("kind.row"));
    }

    Element element(String name) {
        return index.require(request.string(name));
    }
}
