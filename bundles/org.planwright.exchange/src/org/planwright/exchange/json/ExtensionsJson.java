package org.planwright.exchange.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.model.Element;
import org.planwright.model.Extensible;
import org.planwright.model.Extension;
import org.planwright.model.PlanPackage;

/** Writes the extensions of an element by reflection, each under the name of its class. */
final class ExtensionsJson {
    private ExtensionsJson() {}

    static void write(JsonGenerator json, Extensible owner) throws IOException {
        if (owner.eIsSet(PlanPackage.Literals.EXTENSIBLE__EXTENSIONS)) {
            for (EClass type : owner.getExtensions().stream()
                    .map(Extension::eClass)
                    .distinct()
                    .toList()) {
                json.writeObjectFieldStart(StringUtils.uncapitalize(type.getName()));
                fields(
                        json,
                        owner.getExtensions().stream()
                                .filter(type::isInstance)
                                .findFirst()
                                .orElseThrow());
                json.writeEndObject();
            }
        }
    }

    private static void fields(JsonGenerator json, Element element) throws IOException {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (element.eIsSet(feature) && feature != PlanPackage.Literals.ELEMENT__ID) {
                json.writeFieldName(feature.getName());
                value(json, feature, element.eGet(feature));
            }
        }
    }

    private static void value(JsonGenerator json, EStructuralFeature feature, @Nullable Object value)
            throws IOException {
        if (value instanceof List<?> many) {
            json.writeStartArray();
            for (Object each : many) {
                value(json, feature, each);
            }
            json.writeEndArray();
        } else if (value instanceof Element child && ((EReference) feature).isContainment()) {
            json.writeStartObject();
            json.writeStringField("id", child.getId());
            fields(json, child);
            json.writeEndObject();
        } else if (value instanceof Element target) {
            json.writeString(target.getId());
        } else {
            json.writeObject(value instanceof Number || value instanceof Boolean ? value : Objects.toString(value, ""));
        }
    }
}
