package org.fsig.cfg.speech;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Spelling;
import org.fsig.cfg.speech.RuleExpansion.Reference;
import org.fsig.cfg.speech.SpeechGrammar.Definition;

/** Finds the rule that a reference names, and reads each imported file once. It never uses the network. */
final class RuleResolver {
    private static final List<String> JSGF_EXTENSIONS = List.of(".gram", ".jsgf", ".jgram");

    private final ImportOpener opener;
    private final Map<Path, SpeechGrammar> files = new HashMap<>();

    RuleResolver(ImportOpener opener) {
        this.opener = opener;
    }

    Target resolve(SpeechGrammar from, Reference reference) {
        if (reference.grammar().isEmpty()) {
            return from.rules.containsKey(reference.rule()) ? find(from, from, reference) : imported(from, reference);
        }
        boolean jsgf = from.format == SpeechFormat.JSGF;
        return find(from, jsgf ? named(from, reference) : open(reference, List.of(fileOf(from, reference))), reference);
    }

    private static Target find(SpeechGrammar from, SpeechGrammar owner, Reference reference) {
        Reference root = owner.root;
        if (reference.rule().isEmpty()) {
            if (root == null) {
                throw new InputException(reference.place(), owner.file + " has no root; name one of its rules after #");
            }
            return find(owner, owner, root);
        }
        Definition rule = owner.rules.get(reference.rule());
        if (rule == null) {
            throw undefined(owner, reference);
        }
        if (!rule.isPublic() && !owner.file.equals(from.file)) {
            throw new InputException(reference.place(), "the rule '" + rule.name() + "' is private to " + owner.file);
        }
        return new Target(owner, rule);
    }

    /** The rule that one of JSGF's imports gives for an unqualified name. */
    private Target imported(SpeechGrammar from, Reference reference) {
        Set<SpeechGrammar> owners = new LinkedHashSet<>();
        for (Reference declared : from.imports) {
            SpeechGrammar other = named(from, declared);
            Definition rule = other.rules.get(reference.rule());
            if (rule != null
                    && (declared.rule().equals(rule.name()) || (declared.rule().equals("*") && rule.isPublic()))) {
                owners.add(other);
            }
        }
        if (owners.size() > 1) {
            throw new InputException(
                    reference.place(),
                    "several imported grammars have a rule '" + reference.rule() + "'; write <"
                            + owners.iterator().next().name + "." + reference.rule() + ">");
        }
        if (owners.isEmpty()) {
            throw undefined(from, reference);
        }
        return find(from, owners.iterator().next(), reference);
    }

    /** Finds the JSGF grammar {@code a.b.c} in the file {@code a/b/c.gram}, {@code a.b.c.gram} or {@code c.gram}. */
    private SpeechGrammar named(SpeechGrammar from, Reference reference) {
        String written = reference.grammar();
        if (from.name.equals(written) || from.name.endsWith("." + written)) {
            return from;
        }
        String name = from.imports.stream()
                .map(Reference::grammar)
                .filter(full -> full.endsWith("." + written))
                .findFirst()
                .orElse(written);
        refuseRemote(name, reference);
        // A grammar in a package lies that many folders below the top of the packages.
        String up = "../".repeat(from.name.split("\\.", -1).length - 1);
        String inFolders = name.replace('.', '/');
        List<Path> candidates = new ArrayList<>();
        for (String stem : List.of(inFolders, up + inFolders, name, name.substring(name.lastIndexOf('.') + 1))) {
            JSGF_EXTENSIONS.forEach(extension -> candidates.add(beside(from, stem + extension, reference)));
        }
        return open(reference, candidates);
    }

    private static Path fileOf(SpeechGrammar from, Reference reference) {
        String uri = reference.grammar();
        if (!uri.matches("(?s)(\\w[\\w+.-]+:|/).*")) {
            uri = from.base.substring(0, from.base.lastIndexOf('/') + 1) + uri;
        }
        String path = uri.replaceFirst("^file:(//(localhost)?(?=/))?", "");
        refuseRemote(path, reference);
        return beside(from, path, reference);
    }

    private static void refuseRemote(String uri, Reference reference) {
        if (uri.matches("(?s)(\\w[\\w+.-]+:|//|\\\\\\\\).*")) {
            throw new InputException(
                    reference.place(), "'" + uri + "' is not a local file; save a copy, and refer to that");
        }
    }

    private static Path beside(SpeechGrammar from, String path, Reference reference) {
        try {
            String decoded = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
            refuseRemote(decoded, reference);
            return Path.of(from.file).resolveSibling(decoded).normalize();
        } catch (IllegalArgumentException e) {
            throw new InputException(reference.place(), "'" + path + "' is not the name of a file");
        }
    }

    private SpeechGrammar open(Reference reference, List<Path> candidates) {
        for (Path file : candidates) {
            SpeechGrammar known = files.get(file);
            if (known != null) {
                return known;
            }
            Optional<LineReader> opened = opener.open(file);
            if (opened.isPresent()) {
                try (LineReader lines = opened.get()) {
                    SpeechGrammar grammar = SpeechFormat.of(lines)
                            .orElseThrow(() -> new InputException(reference.place(), file + " is not JSGF or SRGS"))
                            .read(lines);
                    files.put(file, grammar);
                    return grammar;
                }
            }
        }
        throw new InputException(
                reference.place(),
                "cannot import '" + reference.grammar() + "': " + candidates.get(0) + " is not available");
    }

    private static InputException undefined(SpeechGrammar owner, Reference reference) {
        String advice = Spelling.nearest(reference.rule(), owner.rules.keySet().stream())
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("");
        return new InputException(reference.place(), "the rule '" + reference.rule() + "' is not defined" + advice);
    }

    /** A rule, and the file that it stands in. */
    record Target(SpeechGrammar grammar, Definition rule) {}
}
