package org.fsig.tagger.morphology;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;
import org.fsig.base.Bundled;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.document.Sentence;
import org.fsig.tagger.segment.Chunk;
import org.fsig.tagger.segment.Forms;
import org.jspecify.annotations.Nullable;

/** A large Morfologik dictionary on the class path, with tags of its own. Safe to share among threads. */
final class WideDictionary {
    private static final WideDictionary NONE = new WideDictionary("", null);

    /** A dictionary is taken to be of the treebank's language if it has this share of the running words. */
    private static final double MIN_COVERAGE = 0.7;

    private static final int MAX_WORD_LENGTH = 60;

    private final String resource;
    private final @Nullable ThreadLocal<DictionaryLookup> lookups;

    /** An entry with no lemma for each tag that has been met. */
    private final Map<String, Entry> tags = new ConcurrentHashMap<>();

    private WideDictionary(String resource, @Nullable Dictionary dictionary) {
        this.resource = resource;
        lookups = dictionary == null ? null : ThreadLocal.withInitial(() -> new DictionaryLookup(dictionary));
    }

    /** The first dictionary in {@code dictionaries.txt} that suits the treebank, or else an empty dictionary. */
    static WideDictionary suiting(List<Sentence> treebank) {
        List<String> words = treebank.stream()
                .flatMap(sentence -> sentence.forms().stream())
                .filter(Chunk::isPlainWord)
                .toList();
        return new String(Bundled.read("dictionaries.txt"), UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .filter(resource -> WideDictionary.class.getClassLoader().getResource(resource + ".dict") != null)
                .map(WideDictionary::named)
                .filter(dictionary -> words.stream()
                                .filter(word ->
                                        !dictionary.lookUp(Forms.lower(word)).isEmpty())
                                .count()
                        > MIN_COVERAGE * words.size())
                .findFirst()
                .orElse(NONE);
    }

    /** Loads a dictionary by the name of its two files without their extensions. The empty name means no dictionary. */
    static WideDictionary named(String resource) {
        if (resource.isEmpty()) {
            return NONE;
        }
        try (InputStream words = Bundled.open(resource + ".dict");
                InputStream info = Bundled.open(resource + ".info")) {
            if (words == null || info == null) {
                throw new InputException(
                        new Place(resource + ".dict"),
                        "the model was trained with this dictionary, which is not on the class path");
            }
            return new WideDictionary(resource, Dictionary.read(words, info));
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(resource + ".dict"), e);
        }
    }

    String name() {
        return resource;
    }

    /** The entries of exactly this form. */
    List<Entry> lookUp(String form) {
        if (lookups == null || form.length() > MAX_WORD_LENGTH || hasSurrogate(form)) {
            return List.of();
        }
        List<WordData> found = lookups.get().lookup(form);
        Entry[] entries = new Entry[found.size()];
        // Entries stay in memory with their forms, so they share their strings.
        String lemma = form;
        for (int i = 0; i < entries.length; i++) {
            CharSequence stem = found.get(i).getStem();
            lemma = lemma.contentEquals(stem) ? lemma : stem.toString();
            Entry ofTag = tags.computeIfAbsent(String.valueOf(found.get(i).getTag()), Entry::ofTag);
            entries[i] = new Entry(lemma, ofTag.tag, ofTag.category);
        }
        return List.of(entries);
    }

    private static boolean hasSurrogate(String form) {
        for (int i = 0; i < form.length(); i++) {
            if (Character.isSurrogate(form.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The category is the tag without the refinements that follow a colon. */
    record Entry(String lemma, String tag, String category) {
        private static Entry ofTag(String tag) {
            return new Entry("", tag, tag.indexOf(':') > 0 ? tag.substring(0, tag.indexOf(':')) : tag);
        }
    }
}
