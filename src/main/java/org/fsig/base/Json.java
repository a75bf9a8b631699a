package org.fsig.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object that was read. Asking for a member of the wrong type is an error in the input; null is absence. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(200).build())
            .build();

    private final Map<String, Object> members = new LinkedHashMap<>();
    private final Place place;

    private Json(Place place) {
        this.place = place;
    }

    public static Json parse(String text, Place place) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                Json object = readObject(parser, place);
                if (parser.nextToken() == null) {
                    return object;
                }
            }
            throw new InputException(place, "expected one JSON object");
        } catch (JsonProcessingException e) {
            throw new InputException(
                    placeOf(e.getLocation(), place), "this is not valid JSON, or is nested too deeply");
        } catch (IOException e) {
            throw InputException.cannot("read", place, e);
        }
    }

    /** Where a fault lies in the file, given where the JSON text starts. A start with no line means line 1. */
    private static Place placeOf(@Nullable JsonLocation fault, Place start) {
        return fault == null
                ? start
                : new Place(start.file(), Math.max(1, start.line()) + fault.getLineNr() - 1, fault.getColumnNr());
    }

    private static Json readObject(JsonParser parser, Place place) throws IOException {
        var object = new Json(place);
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                object.members.put(name, readValue(parser, place));
            }
        }
        return object;
    }

    private static Object readValue(JsonParser parser, Place place) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(readValue(parser, place));
            }
            return items;
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> readObject(parser, place);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT -> parser.getLongValue();
            default -> parser.currentToken();
        };
    }

    public boolean has(String name) {
        return members.containsKey(name);
    }

    public String string(String name) {
        return as(members.getOrDefault(name, this), String.class, name, "a string");
    }

    public String string(String name, String otherwise) {
        return has(name) ? string(name) : otherwise;
    }

    public long number(String name) {
        return as(members.getOrDefault(name, this), Long.class, name, "a whole number");
    }

    /** Returns an empty object if the member is absent. */
    public Json object(String name) {
        return as(members.getOrDefault(name, new Json(place)), Json.class, name, "an object");
    }

    public List<String> strings(String name) {
        return list(name, String.class, "a list of strings");
    }

    public List<Json> objects(String name) {
        return list(name, Json.class, "a list of objects");
    }

    /** All members, each of which must be a string. */
    public Map<String, String> toStrings() {
        Map<String, String> strings = new LinkedHashMap<>();
        members.keySet().forEach(name -> strings.put(name, string(name)));
        return strings;
    }

    private <T> List<T> list(String name, Class<T> type, String expected) {
        List<?> items = as(members.getOrDefault(name, List.of()), List.class, name, expected);
        return items.stream().map(item -> as(item, type, name, expected)).toList();
    }

    private <T> T as(Object value, Class<T> type, String name, String expected) {
        if (!type.isInstance(value)) {
            throw new InputException(place, "\"" + name + "\" must be " + expected);
        }
        return type.cast(value);
    }
}
