package org.fsig.cg3.regex;

import java.util.List;
import java.util.Locale;

/** The names of character properties that ICU knows and Java spells differently. */
final class UnicodeProperties {
    /** ICU's names in lower case without separators, each followed by Java's. */
    private static final List<String> NAMES = List.of("""
            letter L uppercaseletter Lu lowercaseletter Ll titlecaseletter Lt casedletter LC modifierletter Lm
            otherletter Lo mark M nonspacingmark Mn spacingmark Mc number N decimalnumber Nd letternumber Nl
            othernumber No punctuation P punct P dashpunctuation Pd openpunctuation Ps closepunctuation Pe
            initialpunctuation Pi finalpunctuation Pf otherpunctuation Po connectorpunctuation Pc symbol S
            mathsymbol Sm currencysymbol Sc modifiersymbol Sk othersymbol So separator Z spaceseparator Zs
            control Cc format Cf upper IsUppercase lower IsLowercase alpha IsAlphabetic digit Nd alnum Alnum
            space IsWhite_Space whitespace IsWhite_Space blank Blank cntrl Cc graph Graph print Print
            xdigit XDigit word IsWord ascii ASCII any all
            """.split("\\s+"));

    private UnicodeProperties() {}

    /** The class {@code \p{...}} with the same meaning. */
    static String toJava(String name, boolean negated) {
        return (negated ? "\\P{" : "\\p{") + javaName(name) + "}";
    }

    private static String javaName(String name) {
        String loose = name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
        for (int i = 0; i < NAMES.size(); i += 2) {
            if (NAMES.get(i).equals(loose) || NAMES.get(i + 1).equalsIgnoreCase(loose)) {
                return NAMES.get(i + 1);
            }
        }
        return name.contains("=") || name.startsWith("Is") || name.startsWith("In") ? name : "Is" + name;
    }
}
