package org.fsig.tagger.morphology;

import java.util.List;
import org.fsig.tagger.segment.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Gives the lemma of a form with a tag set: from the treebank if the word had these tags there, else from the
 * dictionary, else by analogy.
 */
record Lemmatizer(TagSets tagSets, Lexicon lexicon, Guesser guesser, LemmaRules rules) {
    /**
     * The entries of a form, in any capitalisation.
     *
     * @param common the dictionary's entries for the form in lower case
     * @param isProper whether the dictionary has the form with a capital
     */
    record Listed(List<Lexicon.Entry> seen, List<WideDictionary.Entry> common, boolean isProper) {}

    String lemmaOf(String form, int tagSet, Listed listed) {
        String partOfSpeech = tagSets.partOfSpeech(tagSet);
        if (form.length() == 1 && partOfSpeech.equals("PROPN")) {
            // A letter that names something keeps its case, since the variables t and T differ.
            return form;
        }
        Lexicon.Entry ofSameTags = null;
        Lexicon.Entry ofSameClass = null;
        for (Lexicon.Entry entry : listed.seen()) {
            if (tagSets.isMisspelt(entry.tagSet()) && entry.lemma().equals(entry.form())) {
                continue;
            }
            if (entry.tagSet() == tagSet && entry.form().equals(form)) {
                return entry.lemma();
            }
            if (ofSameTags == null && entry.tagSet() == tagSet) {
                ofSameTags = entry;
            }
            if (ofSameClass == null && tagSets.partOfSpeech(entry.tagSet()).equals(partOfSpeech)) {
                ofSameClass = entry;
            }
        }
        String lower = Forms.lower(form);
        boolean keepsCapitals = !form.equals(lower) && rules.keepsCapitals(form, partOfSpeech);
        if (ofSameTags != null) {
            return lemmaFrom(ofSameTags, form, keepsCapitals);
        }
        String inDictionary = keepsCapitals ? null : dictionaryLemma(listed.common(), tagSet);
        if (inDictionary != null) {
            return unlessOneLetter(inDictionary, form);
        }
        if (ofSameClass != null) {
            return lemmaFrom(ofSameClass, form, keepsCapitals);
        }
        return Forms.isAddress(form)
                ? form
                : unlessOneLetter(
                        rules.apply(keepsCapitals ? form : stemSpelling(form, partOfSpeech, listed), tagSet), form);
    }

    /** A short name such as "ls" or "js" is far commoner than the plural of a letter. */
    private static String unlessOneLetter(String lemma, String form) {
        return lemma.length() == 1 && lemma.charAt(0) <= 'z' && form.length() == 2 ? form : lemma;
    }

    /** A name that the treebank has only in other capitals keeps its own. */
    private String lemmaFrom(Lexicon.Entry entry, String form, boolean keepsCapitals) {
        boolean respelt =
                keepsCapitals && !Forms.isInCapitals(form) && entry.lemma().equals(entry.form());
        return respelt ? form : entry.lemma();
    }

    /** An unseen form, with the capitals that its lemma is to have. */
    private String stemSpelling(String form, String partOfSpeech, Listed listed) {
        boolean capital = listed.seen().isEmpty()
                && listed.common().isEmpty()
                && rules.capitalisesUncommon(form, partOfSpeech, listed.isProper());
        return capital ? Forms.capitalise(form) : Forms.lower(form);
    }

    /** Where the dictionary has several, as "crise" and "crisis" for "crises", the treebank's commonest wins. */
    private @Nullable String dictionaryLemma(List<WideDictionary.Entry> entries, int tagSet) {
        String best = null;
        for (WideDictionary.Entry entry : entries) {
            if (guesser.standsFor(entry, tagSet)
                    && (best == null || uses(entry.lemma(), tagSet) > uses(best, tagSet))) {
                best = entry.lemma();
            }
        }
        return best;
    }

    /** How often the treebank has this lemma as a word, with the part of speech of the tag set. */
    private int uses(String lemma, int tagSet) {
        int uses = 0;
        for (Lexicon.Entry entry : lexicon.lookUp(lemma)) {
            if (entry.lemma().equals(lemma)
                    && tagSets.partOfSpeech(entry.tagSet()).equals(tagSets.partOfSpeech(tagSet))) {
                uses += entry.count();
            }
        }
        return uses;
    }
}
