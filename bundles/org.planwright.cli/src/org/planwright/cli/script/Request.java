package org.planwright.cli.script;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DatabindException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.change.Ids;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/** One JSON object. Its getters refuse a value of the wrong kind with a sentence that names the field. */
public final class Request {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .build();
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:T(\\d\\d:\\d\\d)(?::00)?)?");
    private static final int SHOWN = 40;

    private final JsonNode object;

    private Request(JsonNode object) {
        this.object = object;
    }

    static Request parse(String line) {
        try (JsonParser parser = MAPPER.createParser(line)) {
            JsonNode object = MAPPER.readTree(parser);
            if (!object.isObject() || parser.nextToken() != null) {
                throw new Refusal(Messages.get("line.notAnObject"));
            }
            return new Request(object);
        } catch (DatabindException e) {
            throw new Refusal(Messages.get("line.fieldTwice"), e);
        } catch (JsonParseException e) {
            throw new Refusal(Messages.get("line.notJson", e.getLocation().getColumnNr()), e);
        } catch (IOException e) {
            throw new Refusal(Messages.get("line.notAnObject"), e);
        }
    }

    /** Refuses a field other than {@code op}, {@code id} and the given ones. */
    public void allow(List<String> fields) {
        for (String name : names()) {
            if (!name.equals("op") && !name.equals("id") && !fields.contains(name)) {
                throw unknown(
                        name, Stream.concat(Stream.of("id"), fields.stream()).toList());
            }
        }
    }

    void allowNothing() {
        names().stream().filter(name -> !name.equals("op")).findFirst().ifPresent(name -> {
            throw new Refusal(Messages.get("field.noneAllowed", Names.quoted(name)));
        });
    }

    private static Refusal unknown(String name, List<String> known) {
        return new Refusal(Messages.get("field.unknown", Names.quoted(name), String.join(", ", known)));
    }

    List<String> names() {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** Whether the field is there, if only as null. */
    public boolean has(String name) {
        return object.has(name);
    }

    public boolean hasValue(String name) {
        return object.hasNonNull(name);
    }

    private JsonNode required(String name) {
        if (!hasValue(name)) {
            throw new Refusal(Messages.get("field.missing", Names.quoted(name)));
        }
        return object.get(name);
    }

    /** A field that must be there. */
    public String string(String name) {
        JsonNode value = required(name);
        if (!value.isTextual() || !StandardCharsets.UTF_8.newEncoder().canEncode(value.textValue())) {
            throw wrong(name, Messages.get("kind.text"));
        }
        return value.textValue();
    }

    /** Empty for null. */
    public String text(String name) {
        return hasValue(name) ? string(name) : "";
    }

    /** Like {@link #text}, but a number or a truth value is taken as it prints. */
    String cellText(String name) {
        JsonNode value = object.path(name);
        return value.isNumber()
                ? value.decimalValue().toPlainString()
                : value.isBoolean() ? value.asText() : text(name);
    }

    public List<String> strings(String name) {
        JsonNode list = required(name);
        if (!list.isArray() || list.isEmpty() || !list.valueStream().allMatch(JsonNode::isTextual)) {
            throw wrong(name, Messages.get("kind.texts"));
        }
        return list.valueStream().map(JsonNode::textValue).toList();
    }

    /** Zero for null. */
    public double number(String name) {
        if (hasValue(name) && !object.get(name).isNumber()) {
            throw wrong(name, Messages.get("kind.number"));
        }
        return object.path(name).doubleValue();
    }

    public Timing timing() {
        return Timings.of(this);
    }

    /** Gives a new element the id that is asked for, if one is. */
    public <T extends Element> T identified(T element, ElementIndex index) {
        if (hasValue("id")) {
            String id = string("id");
            if (!Ids.isChoosable(id)) {
                throw wrong("id", Messages.get("kind.id"));
            }
            if (index.find(id).isPresent()) {
                throw new Refusal(Messages.get("add.idTaken", Names.quoted(id)));
            }
            element.setId(id);
        }
        return element;
    }

    Request object(String name) {
        if (!required(name).isObject()) {
            throw wrong(name, Messages.get("kind.object"));
        }
        return new Request(object.get(name));
    }

    /** The items of a list, each as a request that has it under the list's name. */
    List<Request> items(String name) {
        if (!required(name).isArray()) {
            throw wrong(name, Messages.get("kind.list"));
        }
        return object.get(name)
                .valueStream()
                .map(item -> new Request(MAPPER.createObjectNode().set(name, item)))
                .toList();
    }

    /** False for null. */
    public boolean flag(String name) {
        if (hasValue(name) && !object.get(name).isBoolean()) {
            throw wrong(name, Messages.get("kind.flag"));
        }
        return object.path(name).booleanValue();
    }

    public @Nullable Integer whole(String name, int least, int most, String expected) {
        if (!hasValue(name)) {
            return null;
        }
        JsonNode value = object.get(name);
        if (!value.canConvertToExactIntegral() || value.doubleValue() < least || value.doubleValue() > most) {
            throw wrong(name, expected);
        }
        return value.intValue();
    }

    /** Only ISO forms: a script must mean the same in every locale. */
    public DateText.Typed date(String name) {
        return parsed(name, Messages.get("kind.date"), text -> {
            Matcher parts = DATE.matcher(text);
            if (!parts.matches()) {
                throw new IllegalArgumentException(text);
            }
            return new DateText.Typed(
                    LocalDate.parse(parts.group(1)), parts.group(2) == null ? null : LocalTime.parse(parts.group(2)));
        });
    }

    public @Nullable Colour colour(String name) {
        return hasValue(name) ? parsed(name, Messages.get("kind.colour"), Colour::parse) : null;
    }

    /** A value of any kind as text. */
    String printed(String name) {
        return object.path(name).asText();
    }

    <T> T parsed(String name, String expected, Function<String, T> parser) {
        try {
            return parser.apply(required(name).asText());
        } catch (IllegalArgumentException | DateTimeException e) {
            throw wrong(name, expected);
        }
    }

    /** For a field that can be sent back only with the value that it has. */
    public static Refusal fixed(String name) {
        return new Refusal(Messages.get("field.fixed", Names.quoted(name)));
    }

    public Refusal wrong(String name, String expected) {
        String value = object.path(name).toString();
        String shown = value.codePointCount(0, value.length()) > SHOWN
                ? value.substring(0, value.offsetByCodePoints(0, SHOWN)) + "…"
                : value;
        return new Refusal(Messages.get("field.wrong", Names.quoted(name), expected, shown));
    }
}
