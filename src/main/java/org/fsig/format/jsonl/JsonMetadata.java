package org.fsig.format.jsonl;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.fsig.document.Metadata;

/** Turns the members of a JSON object into metadata, and back. */
final class JsonMetadata {
    /** The members of a sentence that have a meaning of their own. */
    static final Set<String> RESERVED =
            Set.of("text", "words", "notes", "before", "id", "doc", "meta", "newdoc", "newpar");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> literals = new HashSet<>();

    /** Adds a member. Null counts as an empty string. */
    void add(String name, JsonNode value) {
        values.put(name, textOf(value));
        if (!value.isTextual() && !value.isNull()) {
            literals.add(name);
        }
    }

    void addAll(JsonNode object) {
        object.properties().forEach(member -> add(member.getKey(), member.getValue()));
    }

    static String textOf(JsonNode value) {
        return value.isNull() || value.isMissingNode() ? "" : value.isTextual() ? value.textValue() : value.toString();
    }

    Metadata build() {
        return values.isEmpty() ? Metadata.NONE : new Metadata(Collections.unmodifiableMap(values), literals);
    }

    /** Writes the members, except those with these names. */
    static void write(Metadata metadata, Set<String> excepted, JsonGenerator json) throws IOException {
        for (Map.Entry<String, String> member : metadata.values().entrySet()) {
            if (!excepted.contains(member.getKey())) {
                json.writeFieldName(member.getKey());
                if (metadata.literals().contains(member.getKey())) {
                    json.writeRawValue(member.getValue());
                } else {
                    json.writeString(member.getValue());
                }
            }
        }
    }
}
