"""English words with their inflections and usual company, from annotated sentences and from WordNet."""
import re
from collections import Counter, defaultdict
from pathlib import Path
from typing import Iterator, Optional

from treebank import Sentence, Word

# WordNet's numbers for its files of nouns, and for its verb frames.
ANIMATE_FILES = {"05", "18"}
CONCRETE_FILES = {"06", "13", "17", "20"}
INTRANSITIVE_FRAMES = {"01", "02"}
TRANSITIVE_FRAMES = {"08", "09", "10", "11"}


def inflection_of(word: Word) -> Optional[str]:
    """The name of a noun's or verb's form: base, s, past, participle or ing."""
    if word.upos == "NOUN":
        return {"Number=Sing": "base", "Number=Plur": "s"}.get(word.feats)
    if word.upos not in ("VERB", "AUX") or word.feats == "VerbForm=Fin" or re.search("Typo|Abbr|Style", word.feats):
        return None
    if "Tense=Past" in word.feats:
        return "past" if "VerbForm=Fin" in word.feats else "participle"
    if re.search("VerbForm=(Part|Ger)", word.feats):
        return "ing"
    return "s" if "Number=Sing|Person=3" in word.feats else "base"


def regular(lemma: str, inflection: str) -> str:
    consonant_y = re.search("[^aeiou]y$", lemma)
    if inflection == "s":
        return lemma[:-1] + "ies" if consonant_y else lemma + ("es" if re.search("(s|x|z|ch|sh)$", lemma) else "s")
    if inflection == "ing":
        return re.sub("([^eoy])e$", r"\1", lemma) + "ing"
    return lemma[:-1] + "ied" if consonant_y else lemma.removesuffix("e") + "ed"


def first_senses(wordnet: Path, part: str) -> Iterator[tuple[str, list[str]]]:
    """Each single word that occurs in WordNet's own corpus, with the fields of its commonest sense."""
    senses = {line[:8]: line.split(" | ")[0].split() for line in (wordnet / f"data.{part}").open(encoding="latin-1")}
    for line in (wordnet / f"index.{part}").open(encoding="latin-1"):
        fields = line.split()
        if not line.startswith(" ") and fields[0].isalpha() and len(fields[0]) > 2:
            first = len(fields) - int(fields[2])
            if fields[first - 1] != "0" and fields[0] in senses[fields[first]]:
                yield fields[0], senses[fields[first]]


class Vocabulary:
    """Lists hold a word once for each use, so that a uniform choice follows the usage."""

    def __init__(self, sentences: list[Sentence], wordnet: Path) -> None:
        self.irregular = {(upos, lemma) for upos, part in (("NOUN", "noun"), ("VERB", "verb"))
                          for line in (wordnet / f"{part}.exc").open() for lemma in line.split()[1:]}
        self.forms: dict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
        self.company: dict[tuple[str, str], list[str]] = defaultdict(list)
        uses: dict[str, Counter[str]] = defaultdict(Counter)
        self.intransitive_pairs: list[tuple[str, str]] = []
        for sentence in sentences:
            for place, word in enumerate(sentence, 1):
                if word.lemma.isalpha() and word.form.isalpha():
                    self._count(word, [w for w in sentence if w.head == place], uses)
        self.uncountable = {noun for noun, count in uses.pop("bare").items()
                            if count >= max(4, 0.15 * uses["noun"][noun])}
        del uses["noun"]
        # The root flattens the counts, so that rare verbs are met often enough.
        self.verbs = {frame: [verb for verb, count in sorted(counts.items())
                              if count >= 3 and count >= (0.1 if frame else 0.4) * uses["any"][verb]
                              and verb not in ("be", "have", "do")
                              for _ in range(round(count ** 0.4))] for frame, counts in uses.items()}
        for verb, fields in first_senses(wordnet, "verb"):
            frames = set(re.findall(r"\+ (\d\d) 00\b", " ".join(fields)))
            if frames & INTRANSITIVE_FRAMES and verb not in ("have", "do"):
                self.verbs[""].append(verb)
            if frames & TRANSITIVE_FRAMES and verb not in ("have", "do"):
                self.verbs["obj"].append(verb)
        nouns = list(first_senses(wordnet, "noun"))
        self.animates = [noun for noun, fields in nouns if fields[1] in ANIMATE_FILES and not noun.endswith("s")]
        self.things = [noun for noun, fields in nouns if fields[1] in CONCRETE_FILES and not noun.endswith("s")]
        # An adjective or an adverb that can end a sentence needs no complement.
        last_words = [s[-2] for s in sentences if len(s) > 1 and s[-2].form.islower()]
        self.adjectives = [w.form for w in last_words if w.upos == "ADJ" and w.feats == "Degree=Pos"
                           and w.relation == "root" and w.form == w.lemma]
        self.adverbs = sorted({w.form for w in last_words if w.upos == "ADV" and w.form.endswith("ly")})

    def _count(self, word: Word, dependents: list[Word], uses: dict[str, Counter[str]]) -> None:
        inflection = inflection_of(word)
        if inflection is None:
            return
        self.forms["NOUN" if word.upos == "NOUN" else "VERB", word.lemma, inflection][word.form.lower()] += 1
        for other in dependents:
            if other.lemma.islower() and other.lemma.isalpha() and (
                    other.upos == "NOUN" or other.relation == "compound:prt" or other.feats == "Degree=Pos"):
                self.company[word.lemma, other.relation].append(other.lemma)
        if word.upos == "NOUN" and inflection == "base" and word.relation in ("nsubj", "obj"):
            uses["noun"][word.lemma] += 1
            uses["bare"][word.lemma] += not any(w.relation in ("det", "nmod:poss", "nummod") for w in dependents)
        if word.upos == "VERB" and inflection != "participle" and word.lemma.islower():
            complements = sorted("infinitive" if w.relation == "xcomp" and w.feats == "VerbForm=Inf" else w.relation
                                 for w in dependents if w.relation in ("obj", "iobj", "ccomp", "xcomp", "compound:prt"))
            uses[" ".join(complements)][word.lemma] += 1
            uses["any"][word.lemma] += 1
            if not complements and word.lemma not in ("be", "have", "do", "say"):
                self.intransitive_pairs += [(word.lemma, w.lemma) for w in dependents
                                            if w.relation == "nsubj" and w.upos == "NOUN" and w.lemma.islower()]

    def inflect(self, upos: str, lemma: str, inflection: str) -> Optional[str]:
        """None if the word is irregular and this form of it was never seen."""
        if inflection == "base":
            return lemma
        seen = self.forms.get((upos, lemma, inflection))
        if seen:
            return seen.most_common(1)[0][0]
        if (upos, lemma) in self.irregular and (upos == "NOUN" or inflection != "s") or lemma.endswith("man"):
            return None
        return regular(lemma, inflection)
