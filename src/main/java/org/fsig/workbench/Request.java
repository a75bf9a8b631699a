package org.fsig.workbench;

import java.util.Map;
import org.fsig.base.Json;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** The members that a request may have. Each route needs some of them. */
record Request(
        @Nullable String text,
        @Nullable String from,
        @Nullable String weights,
        @Nullable Long sentence,
        @Nullable Long word,
        @Nullable String as,
        @Nullable String rule,
        @Nullable Long nth,
        @Nullable String file,
        @Nullable String base,
        @Nullable Map<String, String> edits,
        @Nullable String grammar,
        @Nullable String method) {
    private static final Place PLACE = new Place("request");

    static Request parse(String json) {
        return Json.bind(Json.parse(json, PLACE), Request.class, PLACE);
    }

    Map<String, String> allEdits() {
        return edits == null ? Map.of() : edits;
    }

    /** Checks a number that counts from 1. */
    static int number(long number, String name, int max) {
        if (number < 1 || number > max) {
            throw new HttpError(HttpError.BAD_REQUEST, "there is no " + name + " " + number);
        }
        return (int) number;
    }

    static String required(@Nullable String value, String name) {
        return Json.required(value, name, PLACE);
    }
}
