"""Copies of treebank sentences in which some content words give way to similar ones.

The labelled text has few names and little of the web's style. These copies have both, with trees that people made, and
with words that the treebank lacks.
"""
import random
from collections import Counter, defaultdict

from treebank import Sentence, Word
from vectors import SpacyVectors

RATES = {"PROPN": 0.7, "NOUN": 0.5, "ADJ": 0.4, "VERB": 0.2}
NEIGHBOURS = 15
LEAST_SIMILARITY = 0.45
NAME_CANDIDATES = 120_000

Kind = tuple[str, str]


def kind_of(word: Word) -> Kind:
    """Words of one kind have the same inflection. A verb shows its person and number only in the present."""
    features = [f for f in word.feats.split("|") if not f.startswith(("Person=", "Voice=", "Mood="))]
    if word.upos == "VERB":
        features = [f for f in features if not f.startswith("Number=")] + [str(word.form.lower().endswith("s"))]
    return word.upos, "|".join(features)


def with_case_of(model: str, form: str) -> str:
    return form.upper() if model.isupper() else form[0].upper() + form[1:] if model[0].isupper() else form.lower()


class Substituter:
    """A common word gives way to one that the text has with the same kind, and a name to any capitalised word."""

    def __init__(self, gold: list[Sentence], text: list[Sentence], vectors: SpacyVectors) -> None:
        self.vectors = vectors
        pools: dict[Kind, set[str]] = defaultdict(set)
        for (kind, form), count in Counter((kind_of(w), w.form.lower()) for s in gold + text for w in s).items():
            if form.isalpha() and (count > 1 or kind[0] == "NOUN"):
                pools[kind].add(form)
        names = {word for word in vectors.words()[:NAME_CANDIDATES] if word.isalpha() and word.isascii()
                 and word[0].isupper()}
        wanted: dict[Kind, set[str]] = defaultdict(set)
        for word in (w for s in gold for w in s if w.upos in RATES and w.form.isalpha() and len(w.form) > 2):
            if "=Yes" not in word.feats and word.lemma not in ("be", "have", "do"):
                wanted[kind_of(word)].add(self.spelling(word))
        self.neighbours = {kind: self.nearest(sorted(forms), sorted(names if kind[0] == "PROPN" else pools[kind]))
                           for kind, forms in wanted.items()}

    @staticmethod
    def spelling(word: Word) -> str:
        return word.form[0].upper() + word.form[1:] if word.upos == "PROPN" else word.form.lower()

    def nearest(self, forms: list[str], pool: list[str]) -> dict[str, list[str]]:
        if len(pool) < NEIGHBOURS:
            return {}
        similarities, indexes = (self.vectors.of(forms) @ self.vectors.of(pool).T).topk(NEIGHBOURS)
        return {form: [pool[index] for index, similarity in zip(*row)
                       if similarity > LEAST_SIMILARITY and pool[index].lower() != form.lower()]
                for form, *row in zip(forms, indexes.tolist(), similarities.tolist())}

    def substituted(self, word: Word, chance: random.Random) -> Word:
        others = self.neighbours.get(kind_of(word), {}).get(self.spelling(word), [])
        if word.upos == "PROPN":
            others = [other for other in others if other.endswith("s") == word.form.lower().endswith("s")]
        if not others or chance.random() >= RATES[word.upos]:
            return word
        return word._replace(form=with_case_of(word.form, chance.choice(others)), lemma="_")

    def copy(self, sentence: Sentence, chance: random.Random) -> Sentence:
        return [self.substituted(word, chance) for word in sentence]
