package org.fsig.cfg.tdl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.speech.ImportOpener;

/**
 * The table of irregular forms beside a grammar's top file, as the LKB keeps it. Each line has a form, a rule and a
 * stem, and the whole may stand between quotes.
 */
final class IrregularForms {
    private static final List<String> FILE_NAMES = List.of("irregs.tab", "irregs.txt", "irregs.lisp");

    private final Map<String, List<Row>> rowsByStem = new HashMap<>();
    private final Set<String> rules;
    private final ErrorCollector errors;
    private final Set<String> reportedRules = new HashSet<>();

    IrregularForms(Path topFile, ImportOpener files, Set<String> rules, ErrorCollector errors) {
        this.rules = rules;
        this.errors = errors;
        for (String name : rules.isEmpty() ? List.<String>of() : FILE_NAMES) {
            Optional<LineReader> opened = files.open(topFile.resolveSibling(name));
            if (opened.isPresent()) {
                try (LineReader lines = opened.get()) {
                    read(lines.readAll(), lines.name());
                }
                return;
            }
        }
    }

    private void read(String text, String file) {
        errors.register(file, text);
        int number = 0;
        for (String line : text.lines().toList()) {
            var place = new Place(file, ++number);
            String row = line.replaceFirst(";.*", "").replace("\"", "").strip();
            String[] fields = row.split("(?U)\\s+", -1);
            if (fields.length == 3) {
                rowsByStem
                        .computeIfAbsent(Cfg.key(fields[2], true), unused -> new ArrayList<>())
                        .add(new Row(fields[0], fields[1].toLowerCase(Locale.ROOT), place));
            } else if (!row.isEmpty()) {
                errors.add(place, "expected a form, a rule and a stem, as in: gave past-verb give");
            }
        }
    }

    /** The forms that a rule gives a stem in place of the regular one. */
    List<String> of(String stem, String rule) {
        return rowsByStem.getOrDefault(Cfg.key(stem, true), List.of()).stream()
                .filter(row -> rule.equals(ruleOf(row)))
                .map(Row::form)
                .toList();
    }

    /** A table may leave off an ending that the names of the rules share, such as {@code _irule}. */
    private String ruleOf(Row row) {
        if (rules.contains(row.rule)) {
            return row.rule;
        }
        List<String> longer = rules.stream()
                .filter(rule -> rule.startsWith(row.rule + "_") || rule.startsWith(row.rule + "-"))
                .toList();
        if (longer.size() != 1 && reportedRules.add(row.rule)) {
            errors.warn(row.place, "no one lexical rule is named '" + row.rule + "', so its forms are not used");
        }
        return longer.size() == 1 ? longer.get(0) : "";
    }

    private record Row(String form, String rule, Place place) {}
}
