package org.fsig.workbench;

import java.util.Map;
import org.fsig.base.Json;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** The members that a request may have. Each route needs some of them. */
record Request(
        @Nullable String text,
        @Nullable Long sentence,
        @Nullable Long word,
        @Nullable String as,
        @Nullable String rule,
        @Nullable String file,
        @Nullable String base,
        @Nullable Map<String, String> edits,
        @Nullable String grammar,
        @Nullable String method) {
    private static final Place PLACE = new Place("request");

    static Request parse(String json) {
        return Json.bind(Json.parse(json, PLACE), Request.class, PLACE);
    }

    static String required(@Nullable String value, String name) {
        return Json.required(value, name, PLACE);
    }
}
