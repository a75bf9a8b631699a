"""Altered copies of annotated sentences, which keep their trees.

Other typography teaches the model to read headlines and a speech recogniser's output. Planted errors teach it not to
bend an analysis to fit a mistake, so that the rules, and with them `fsig filter`, can see the mistake.
"""
import random
import re
from typing import Callable, Optional

from treebank import Sentence, Word
from vocabulary import Vocabulary, inflection_of, regular

CLOSED_CLASSES = ("DET", "ADP", "AUX", "PART", "SCONJ", "CCONJ", "PRON")
OTHER_CASE = {"I": "me", "we": "us", "he": "him", "she": "her", "they": "them"}
OTHER_CASE |= {accusative: nominative for nominative, accusative in OTHER_CASE.items()}
OTHER_NUMBER = {"this": "these", "that": "those", "is": "are", "was": "were", "has": "have", "does": "do"}
OTHER_NUMBER |= {plural: singular for singular, plural in OTHER_NUMBER.items()}
SINGULAR_DETERMINERS = ("a", "an", "every", "each", "another")
VERB_FEATURES = {"base": "VerbForm=Inf", "s": "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin",
                 "ing": "Tense=Pres|VerbForm=Part", "participle": "Tense=Past|VerbForm=Part",
                 "past": "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"}


def rearranged(sentence: Sentence, order: list[int]) -> Optional[Sentence]:
    """The words at the given indexes. None if a word that has dependents is left out."""
    places = {0: 0} | {index + 1: place for place, index in enumerate(order, 1)}
    if not order or any(sentence[index].head not in places for index in order):
        return None
    return [sentence[index]._replace(head=places[sentence[index].head]) for index in order]


def recased(sentence: Sentence, change: Callable[[Word], str]) -> Sentence:
    return [word._replace(form=change(word)) for word in sentence]


def as_speech(sentence: Sentence) -> Optional[Sentence]:
    """In lower case, with no punctuation."""
    spoken = [i for i, word in enumerate(sentence) if word.upos != "PUNCT"]
    return rearranged(recased(sentence, lambda word: word.form.lower()), spoken)


def retyped(sentence: Sentence, chance: random.Random) -> Optional[Sentence]:
    """As speech, a headline, shouting, or a hasty message."""
    style = chance.choices(["speech", "lower", "headline", "upper", "unfinished"], [10, 3, 2, 1, 2])[0]
    if style == "speech":
        return as_speech(sentence)
    if style in ("lower", "upper"):
        return recased(sentence, lambda word: word.form.lower() if style == "lower" else word.form.upper())
    if style == "headline" and len(sentence) <= 12:
        sentence = recased(sentence, lambda w: w.form if w.upos in CLOSED_CLASSES else w.form[0].upper() + w.form[1:])
    return rearranged(sentence, list(range(len(sentence) - (sentence[-1].form == "."))))


def as_instruction(sentence: Sentence) -> Optional[Sentence]:
    """An imperative without its articles, as in recipes and lists of tasks. None for any other sentence."""
    kept = [i for i, word in enumerate(sentence) if "PronType=Art" not in word.feats]
    if "Mood=Imp" not in sentence[0].feats or len(kept) == len(sentence) or len(kept) > 14:
        return None
    return rearranged(sentence, kept[:-1] if len(kept) % 2 and sentence[-1].form == "." else kept)


def other_number(feats: str) -> str:
    return feats.replace("Sing", "Plur") if "Sing" in feats else feats.replace("Plur", "Sing")


class Planter:
    """Plants one error in a sentence. A changed word gets the features of its new form."""

    def __init__(self, vocabulary: Vocabulary, chance: random.Random) -> None:
        self.vocabulary = vocabulary
        self.chance = chance
        self.lemmas = {(upos, form): lemma for (upos, lemma, _), forms in sorted(vocabulary.forms.items())
                       for form in forms}
        for upos, lemmas in (("NOUN", vocabulary.animates + vocabulary.things),
                             ("VERB", vocabulary.verbs[""] + vocabulary.verbs["obj"])):
            for lemma in lemmas:
                for inflection in ("s", "past", "ing"):
                    self.lemmas.setdefault((upos, regular(lemma, inflection)), lemma)

    def plant(self, sentence: Sentence) -> Optional[Sentence]:
        """None if the sentence has no place for the kind of error that was drawn."""
        kinds = [self.verb_number, self.noun_number, self.determiner_number, self.verb_form, self.pronoun_case,
                 self.dropped, self.doubled, self.swapped]
        kind = self.chance.choices(kinds, [5, 4, 4, 12, 3, 1, 1, 1])[0]
        indexes = self.chance.sample(range(len(sentence)), len(sentence))
        return next(filter(None, (kind(sentence, index) for index in indexes)), None)

    def inflected(self, word: Word, inflection: str) -> Optional[str]:
        upos = "NOUN" if word.upos == "NOUN" else "VERB"
        lemma = self.lemmas.get((upos, word.form.lower()), word.form.lower() if inflection_of(word) == "base" else None)
        return lemma and self.vocabulary.inflect(upos, lemma, inflection)

    @staticmethod
    def changed(sentence: Sentence, index: int, form: Optional[str], feats: str) -> Optional[Sentence]:
        word = sentence[index]
        if form is None or form.lower() == word.form.lower():
            return None
        form = form.capitalize() if index == 0 and word.form[0].isupper() else form
        return sentence[:index] + [word._replace(form=form, feats=feats)] + sentence[index + 1:]

    def verb_number(self, sentence: Sentence, index: int) -> Optional[Sentence]:
        word = sentence[index]
        if not re.fullmatch(r"Mood=Ind\|Number=\w+\|Person=\d\|Tense=\w+\|VerbForm=Fin", word.feats):
            return None
        singular = "Sing|Person=3" in word.feats or word.form.lower() == "was"
        form = OTHER_NUMBER.get(word.form.lower())
        if form is None and "Pres" in word.feats and word.upos == "VERB" and word.lemma != "be":
            form = self.inflected(word, "base" if singular else "s")
        feats = re.sub(r"Number=\w+\|Person=\d", f"Number={'Plur' if singular else 'Sing'}|Person=3", word.feats)
        return self.changed(sentence, index, form, feats)

    def noun_number(self, sentence: Sentence, index: int) -> Optional[Sentence]:
        """Only where a determiner or the verb shows the number, so that the change is an error."""
        word = sentence[index]
        if word.upos != "NOUN" or inflection_of(word) is None:
            return None
        determined = any(w.head == index + 1 and w.relation == "det"
                         and ("Number" in w.feats or w.form.lower() in SINGULAR_DETERMINERS) for w in sentence)
        is_subject = word.relation.startswith("nsubj")
        agreed = is_subject and any(
            "Person=3" in w.feats and ("Tense=Pres" in w.feats or w.form in ("was", "were"))
            for place, w in enumerate(sentence, 1) if place == word.head or w.head == word.head and w.upos == "AUX")
        if not (agreed if is_subject else determined):
            return None
        form = self.inflected(word, "s" if "Sing" in word.feats else "base")
        return self.changed(sentence, index, form, other_number(word.feats))

    def determiner_number(self, sentence: Sentence, index: int) -> Optional[Sentence]:
        word = sentence[index]
        if word.relation != "det" or not re.fullmatch(r"Number=\w+\|PronType=Dem", word.feats):
            return None
        return self.changed(sentence, index, OTHER_NUMBER.get(word.form.lower()), other_number(word.feats))

    def verb_form(self, sentence: Sentence, index: int) -> Optional[Sentence]:
        word = sentence[index]
        governors = [w for w in sentence[:index] if w.head == index + 1
                     and (w.relation.startswith("aux") or w.relation == "mark" and w.upos == "PART")]
        if word.upos != "VERB" or not governors or inflection_of(word) is None:
            return None
        # The ending is mostly left out, and that is also the hardest to see, since many bare verbs are nouns too.
        inflection = "base" if inflection_of(word) != "base" and self.chance.random() < 0.6 else \
            self.chance.choice(sorted(VERB_FEATURES))
        form = self.inflected(word, inflection)
        # "Is eating" for "is eaten" is good English, and a form that is also a participle reads as one.
        after_be = governors[-1].form.lower() in ("is", "are", "was", "were", "am", "be", "been", "being", "'s", "'re")
        if inflection == "past" and form == self.inflected(word, "participle"):
            inflection = "participle"
        if after_be and inflection in ("ing", "participle"):
            return None
        return self.changed(sentence, index, form, VERB_FEATURES[inflection])

    def pronoun_case(self, sentence: Sentence, index: int) -> Optional[Sentence]:
        word = sentence[index]
        if word.upos != "PRON" or not re.match("Case=(Nom|Acc)", word.feats):
            return None
        feats = word.feats.replace("Nom", "Acc") if "Nom" in word.feats else word.feats.replace("Acc", "Nom")
        return self.changed(sentence, index, OTHER_CASE.get("I" if word.form in "iI" else word.form.lower()), feats)

    @staticmethod
    def dropped(sentence: Sentence, index: int) -> Optional[Sentence]:
        # Without a preposition or an auxiliary, the functions that follow from the tree would change.
        if (sentence[index].upos, sentence[index].relation) not in (("DET", "det"), ("PART", "mark")) or index == 0:
            return None
        return rearranged(sentence, [i for i in range(len(sentence)) if i != index])

    @staticmethod
    def doubled(sentence: Sentence, index: int) -> Optional[Sentence]:
        if sentence[index].relation not in ("det", "case", "aux", "mark", "cc") or index == 0:
            return None
        return rearranged(sentence, sorted([*range(len(sentence)), index]))

    @staticmethod
    def swapped(sentence: Sentence, index: int) -> Optional[Sentence]:
        word = sentence[index]
        if word.relation not in ("det", "aux", "nmod:poss") or not 0 < index < word.head - 1:
            return None
        return rearranged(sentence, [*range(index), index + 1, index, *range(index + 2, len(sentence))])


def copies(sentence: Sentence, retyped_share: float, planted_share: float, planter: Planter,
           chance: random.Random) -> list[Sentence]:
    """The altered copies that chance gives a sentence, which are mostly none."""
    made = []
    if len(sentence) <= 30 and chance.random() < retyped_share:
        made.append(retyped(sentence, chance))
    if 3 < len(sentence) <= 22 and chance.random() < planted_share:
        planted = planter.plant(sentence) or planter.plant(sentence)
        made.append(as_speech(planted) if planted and chance.random() < 0.2 else planted)
    if chance.random() < 0.5:
        made.append(as_instruction(sentence))
    return [copy for copy in made if copy]
