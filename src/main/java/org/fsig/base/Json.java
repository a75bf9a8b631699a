package org.fsig.base;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Jackson, with its failures turned into errors that have a place. */
public final class Json {
    private static final int MAX_DEPTH = 200;
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    private Json() {}

    /** Reads one object, whose text starts at the place. */
    public static JsonNode parse(String text, Place start) {
        try {
            JsonNode json = MAPPER.readTree(text);
            if (!json.isObject()) {
                throw new InputException(start, "expected one JSON object");
            }
            return json;
        } catch (StreamConstraintsException e) {
            throw new LimitException(
                    start, "this JSON is nested more than " + MAX_DEPTH + " deep, or has a value that is too long");
        } catch (JsonProcessingException e) {
            JsonLocation fault = e.getLocation();
            int line = Math.max(1, start.line()) + fault.getLineNr() - 1;
            throw new InputException(new Place(start.file(), line, fault.getColumnNr()), "this is not valid JSON");
        }
    }

    /** Fills a record with the members of an object. An absent member is null, and an unknown one is ignored. */
    public static <T> T bind(JsonNode json, Class<T> type, Place place) {
        try {
            return MAPPER.treeToValue(json, type);
        } catch (JsonProcessingException e) {
            String path = e instanceof JsonMappingException mapping
                    ? mapping.getPath().stream()
                            .map(JsonMappingException.Reference::getFieldName)
                            .filter(Objects::nonNull)
                            .collect(Collectors.joining("."))
                    : "";
            throw new InputException(place, "\"" + path + "\" has a value of the wrong type");
        }
    }

    /** The value of a member that has to be there. */
    public static String required(@Nullable String value, String name, Place place) {
        if (value == null) {
            throw new InputException(place, "\"" + name + "\" must be a string");
        }
        return value;
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }
}
