package org.fsig.base;

import java.util.Locale;

/** A setting that a message may tell the user to change. Only the front end knows what the user calls it. */
public enum Setting {
    ENCODING,
    MODEL,
    NO_MODEL,
    WEIGHTS,
    RULES,
    LEXICON,
    NOTES,
    SEARCH_BUDGET,
    KEEP_TAGS,
    TEXT_COLUMN,
    ID_COLUMN,
    WORD_TABLE,
    LIST_SCORES,
    DEPTH,
    LEXICON_RESTRICTOR,
    RULE_RESTRICTOR;

    /** The names that a front end has for the settings, such as its flags. */
    public interface Names {
        /** For a front end that offers none of them. */
        Names NONE = setting -> "";

        /** Empty if the front end does not offer the setting. */
        String of(Setting setting);

        /** The template with the setting's name for {@code %s}; or nothing, if the user could not follow the advice. */
        default String advice(Setting setting, String template) {
            return of(setting).isEmpty() ? "" : template.replace("%s", of(setting));
        }

        /** The front end's name for the setting, or else plain words. */
        default String mention(Setting setting) {
            return of(setting).isEmpty()
                    ? setting.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                    : of(setting);
        }
    }
}
