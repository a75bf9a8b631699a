"""Generates plain sentences whose trees are known by construction.

Web text has few bare subjects, questions with distant gaps, or relative clauses inside a subject, so the teacher is
weakest on the sentences that people try first. The trees follow the conventions of UD English EWT.
"""
import random
from dataclasses import dataclass
from typing import Optional, Sequence, TypeVar

from treebank import Sentence, Word
from vocabulary import Vocabulary

T = TypeVar("T")

# The nominative, accusative and possessive forms, and the features that they share.
PRONOUNS = [("I", "me", "my", "Number=Sing|Person=1"), ("we", "us", "our", "Number=Plur|Person=1"),
            ("you", "you", "your", "Person=2"), ("they", "them", "their", "Number=Plur|Person=3"),
            ("he", "him", "his", "Gender=Masc|Number=Sing|Person=3"),
            ("she", "her", "her", "Gender=Fem|Number=Sing|Person=3")]
THE = ("the", "Definite=Def|PronType=Art")
DETERMINERS = {
    "Sing": [THE] * 7 + [("a", "Definite=Ind|PronType=Art")] * 3 + [
        ("this", "Number=Sing|PronType=Dem"), ("that", "Number=Sing|PronType=Dem"), ("every", "PronType=Tot")],
    "Plur": [THE] * 5 + [("these", "Number=Plur|PronType=Dem"), ("those", "Number=Plur|PronType=Dem"),
                         ("some", "PronType=Ind"), ("all", "PronType=Tot"), ("no", "PronType=Neg")]}
NAMES = ("Alice Anna Ben Carl Carla David Diana Emma Eric Frank Grace Helen Ivan Jack Jane John Julia Karen Laura Lucy "
         "Maria Mark Mary Nina Omar Paul Peter Rosa Ruth Sam Sara Susan Tina Tom Victor Wendy").split()
PREPOSITIONS = "with to about for at on from in near".split()
MODALS = "can will would could should might must may".split()
BRIDGE_VERBS = "say think believe know hope claim suppose hear guess".split()
ASKING_VERBS = "know wonder ask remember forget see understand explain discover learn decide".split()
SUBORDINATORS = "because if although while before after since unless until".split()
FREQUENCY = "often always usually rarely sometimes also still really seldom never never".split()
RESULTS = [("paint dye color stain turn", "red blue green white black yellow brown pink"),
           ("wipe scrub sweep wash rub", "clean dry"), ("push kick pull leave hold", "open"),
           ("hammer press", "flat"), ("make keep find consider leave", "happy busy warm safe angry useful guilty")]
FRAMES = ([""] * 8 + ["obj"] * 10 + ["ccomp"] * 2 + ["copula"] * 3 + ["passive"] * 2
          + ["iobj obj", "infinitive", "infinitive obj", "infinitive iobj", "compound:prt obj", "result"])
IMPERATIVE_FRAMES = ["obj"] * 5 + ["iobj obj", "compound:prt obj", "result"]
FRAMES_WITH_GAP = ["obj"] * 8 + ["ccomp"] * 3 + ["stranded", "stranded", "infinitive", "iobj obj"]


@dataclass(eq=False)
class Node:
    form: str
    upos: str
    feats: str = "_"
    head: Optional["Node"] = None
    relation: str = "root"


@dataclass
class Phrase:
    nodes: list[Node]
    head: Node
    agreement: str = "Number=Sing|Person=3"

    @staticmethod
    def of(form: str, upos: str, feats: str = "_", agreement: str = "Number=Sing|Person=3") -> "Phrase":
        node = Node(form, upos, feats)
        return Phrase([node], node, agreement)

    def adopt(self, dependent: "Phrase", relation: str) -> None:
        dependent.head.head, dependent.head.relation = self.head, relation

    def before(self, dependent: "Phrase", relation: str) -> "Phrase":
        self.adopt(dependent, relation)
        self.nodes = dependent.nodes + self.nodes
        return self

    def after(self, dependent: "Phrase", relation: str) -> "Phrase":
        self.adopt(dependent, relation)
        self.nodes = self.nodes + dependent.nodes
        return self


class UnknownForm(Exception):
    """The sentence needs an irregular form that the vocabulary lacks, and is given up."""


class Generator:
    """A `gap` is the phrase that was moved to the front. It has no nodes in a relative clause without a pronoun."""

    def __init__(self, vocabulary: Vocabulary, seed: int) -> None:
        self.words = vocabulary
        self.random = random.Random(seed)

    def sentence(self) -> Sentence:
        while True:
            try:
                nodes = self.utterance().nodes
            except UnknownForm:
                continue
            for node, following in zip(nodes, nodes[1:]):
                node.form = "an" if node.form == "a" and following.form[0] in "aeiou" else node.form
            nodes[0].form = nodes[0].form[0].upper() + nodes[0].form[1:]
            if len(nodes) <= 20:
                return [Word(n.form, "_", n.upos, n.feats, nodes.index(n.head) + 1 if n.head else 0, n.relation)
                        for n in nodes]

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, choices: Sequence[T]) -> T:
        return self.random.choice(choices)

    def inflect(self, upos: str, lemma: str, inflection: str) -> str:
        form = self.words.inflect(upos, lemma, inflection)
        if form is None:
            raise UnknownForm
        return form

    def utterance(self) -> Phrase:
        if self.chance(0.25):
            return self.question().after(Phrase.of("?", "PUNCT"), "punct")
        if self.chance(0.14):
            clause = self.terse()
            if self.chance(0.45):
                joined = self.terse().before(Phrase.of(self.pick(["and", "and", "but"]), "CCONJ"), "cc")
                clause.after(joined, "conj")
        elif self.chance(0.05):
            plural = self.noun(self.pick(self.words.animates), "Plur")
            clause = self.clause(2, subject=plural)
        elif self.chance(0.08):
            clause = self.predicate(self.pick(IMPERATIVE_FRAMES), "imperative", "", 0)
        else:
            clause = self.clause(0)
        if self.chance(0.1):
            second = self.clause(1).before(Phrase.of(self.pick(["and", "and", "but"]), "CCONJ"), "cc")
            clause.after(second.before(Phrase.of(",", "PUNCT"), "punct") if self.chance(0.3) else second, "conj")
        elif self.chance(0.08):
            adverbial = self.clause(1).before(Phrase.of(self.pick(SUBORDINATORS), "SCONJ"), "mark")
            if self.chance(0.6):
                clause.after(adverbial, "advcl")
            else:
                clause.before(adverbial.after(Phrase.of(",", "PUNCT"), "punct"), "advcl")
        return clause.after(Phrase.of(".", "PUNCT"), "punct")

    def terse(self) -> Phrase:
        """A noun and an intransitive verb, which are easily taken for a compound or a noun with a participle."""
        verb, lemma = self.pick(self.words.intransitive_pairs)
        number = self.pick(["Sing", "Plur"])
        subject = self.noun(lemma, number)
        if self.chance(0.35) or number == "Sing" and lemma not in self.words.uncountable:
            form, feats = self.pick(DETERMINERS[number])
            subject.before(Phrase.of(form, "DET", feats), "det")
        tense = self.pick(["Pres", "Past"])
        return self.predicate("", tense, subject.agreement, 2, None, verb).before(subject, "nsubj")

    def question(self) -> Phrase:
        if self.chance(0.2):
            return self.clause(0, inverted=True)
        if self.chance(0.15):
            adverb = Phrase.of(self.pick(["why", "when", "where", "how"]), "ADV", "PronType=Int")
            return self.clause(0, inverted=True).before(adverb, "advmod")
        asked = self.interrogative()
        return self.clause(0, subject=asked) if self.chance(0.2) else self.fronted(asked, 0, inverted=True)

    def interrogative(self) -> Phrase:
        if self.chance(0.5):
            return Phrase.of(self.pick(["who", "what"]), "PRON", "PronType=Int")
        noun = self.noun(self.pick(self.pick([self.words.things, self.words.animates])), self.pick(["Sing", "Plur"]))
        return noun.before(Phrase.of(self.pick(["which", "which", "what"]), "DET", "PronType=Int"), "det")

    def fronted(self, gap: Phrase, depth: int, inverted: bool = False) -> Phrase:
        clause = self.clause(depth, gap=gap, inverted=inverted)
        clause.nodes = gap.nodes + clause.nodes
        return clause

    def noun(self, lemma: str, number: str) -> Phrase:
        form = self.inflect("NOUN", lemma, "base" if number == "Sing" else "s")
        phrase = Phrase.of(form, "NOUN", f"Number={number}", f"Number={number}|Person=3")
        if self.chance(0.07) and self.words.company[lemma, "compound"]:
            modifier = self.pick(self.words.company[lemma, "compound"])
            phrase.before(Phrase.of(modifier, "NOUN", "Number=Sing"), "compound")
        if self.chance(0.17):
            adjective = self.pick(self.words.company[lemma, "amod"] or self.words.adjectives)
            phrase.before(Phrase.of(adjective, "ADJ", "Degree=Pos"), "amod")
        return phrase

    def nominal(self, verb: str, relation: str, depth: int) -> Phrase:
        is_subject = relation == "nsubj"
        if self.chance(0.25 if is_subject or relation == "iobj" else 0.08):
            nominative, accusative, _, feats = self.pick(PRONOUNS)
            agreement = "Number=Sing|Person=2" if nominative == "you" else feats[feats.index("Number"):]
            form, case = (nominative, "Nom") if is_subject else (accusative, "Acc")
            return Phrase.of(form, "PRON", f"Case={case}|{feats}|PronType=Prs", agreement)
        if self.chance(0.16):
            phrase = Phrase.of(self.pick(NAMES), "PROPN", "Number=Sing")
        else:
            phrase = self.common_nominal(verb, relation, depth)
        if depth < 2 and self.chance(0.03):
            phrase.after(self.nominal(verb, relation, 2).before(Phrase.of("and", "CCONJ"), "cc"), "conj")
            phrase.agreement = "Number=Plur|Person=3"
        return phrase

    def common_nominal(self, verb: str, relation: str, depth: int) -> Phrase:
        usual = self.words.company[verb, relation]
        is_subject = relation == "nsubj"
        animate = relation == "iobj" or self.chance(0.85 if is_subject else 0.3)
        others = self.words.animates if animate else self.words.things
        lemma = self.pick(usual if usual and self.chance(0.45) else others)
        number = self.pick(["Sing", "Plur"])
        phrase = self.noun(lemma, number)
        if self.chance(0.08):
            _, _, possessive, feats = self.pick(PRONOUNS)
            phrase.before(Phrase.of(possessive, "PRON", f"Case=Gen|{feats}|Poss=Yes|PronType=Prs"), "nmod:poss")
        elif self.chance(0.04):
            owner = Phrase.of(self.pick(NAMES), "PROPN", "Number=Sing").after(Phrase.of("'s", "PART"), "case")
            phrase.before(owner, "nmod:poss")
        elif number == "Sing" or self.chance(0.55):
            form, feats = self.pick(DETERMINERS[number])
            phrase.before(Phrase.of(form, "DET", feats), "det")
        if depth < 2 and self.chance((0.2 if is_subject else 0.07) / (1 + 4 * depth)):
            phrase.after(self.relative(phrase.agreement, lemma in self.words.animates, depth + 1), "acl:relcl")
        elif depth < 2 and self.chance(0.07):
            # After an object, only "of" leaves no doubt about the attachment.
            preposition = self.pick(PREPOSITIONS + ["of"] * 4) if is_subject else "of"
            phrase.after(self.common_nominal("", "obl", 2).before(Phrase.of(preposition, "ADP"), "case"), "nmod")
        return phrase

    def relative(self, agreement: str, animate: bool, depth: int) -> Phrase:
        pronoun = Phrase.of(self.pick(["that", "who" if animate else "which"]), "PRON", "PronType=Rel", agreement)
        if self.chance(0.55):
            return self.clause(depth, subject=pronoun)
        if self.chance(0.35):
            pronoun.nodes = []
        return self.fronted(pronoun, depth)

    def clause(self, depth: int, subject: Optional[Phrase] = None, gap: Optional[Phrase] = None,
               inverted: bool = False) -> Phrase:
        frame = self.pick(FRAMES_WITH_GAP if gap else FRAMES if depth < 2 else ["", "obj"])
        verb = self.verb_for(frame, gap)
        subject = subject or self.nominal(verb, "nsubj", depth + (gap is not None))
        auxiliaries, inflection = self.auxiliaries(frame, subject.agreement, inverted)
        phrase = self.predicate(frame, inflection, subject.agreement, depth, gap, verb)
        if self.chance(0.1) and frame != "copula":
            adverb = self.pick(FREQUENCY)
            phrase.before(Phrase.of(adverb, "ADV", "PronType=Neg" if adverb == "never" else "_"), "advmod")
        parts = [(subject, "nsubj:pass" if frame == "passive" else "nsubj")] + auxiliaries
        if auxiliaries and (self.chance(0.15) or auxiliaries[0][0].head.form in ("do", "does", "did") and not inverted):
            contracted = self.chance(0.6) and auxiliaries[0][0].head.form not in ("can", "will", "may", "am")
            parts.insert(2, (Phrase.of("n't" if contracted else "not", "PART", "Polarity=Neg"), "advmod"))
        if inverted:
            parts.insert(2 if len(parts) > 2 and parts[2][0].head.form == "n't" else 1, parts.pop(0))
        for part, relation in reversed(parts):
            phrase.before(part, relation)
        return phrase

    def auxiliaries(self, frame: str, agreement: str, inverted: bool) -> tuple[list[tuple[Phrase, str]], str]:
        """The auxiliaries with their relations, and the inflection that they leave for the main verb."""
        has_be = frame in ("copula", "passive")
        chains: list[list[str]] = [[]] * (0 if inverted and not has_be else 16)
        chains += [["modal"]] * 3 + [["have"]] * 2 + [["modal", "have"]]
        chain = self.pick(chains if has_be else chains + [["be"]] * 2 + [["do"]] * (8 if inverted else 2))
        inflection, found = self.pick(["Pres", "Past"]), []
        for lemma in chain:
            if lemma == "modal":
                found.append((Phrase.of(self.pick(MODALS), "AUX", "VerbForm=Fin"), "aux"))
            else:
                found.append((self.verb(lemma, "AUX", inflection, agreement), "aux"))
            inflection = {"have": "participle", "be": "ing"}.get(lemma, "base")
        if has_be:
            found.append((self.verb("be", "AUX", inflection, agreement), "cop" if frame == "copula" else "aux:pass"))
            inflection = "passive"
        return found, inflection

    def verb(self, lemma: str, upos: str, inflection: str, agreement: str) -> Phrase:
        if inflection in ("Pres", "Past"):
            person = agreement[-1] if "Sing" in agreement else "2"
            if lemma == "be":
                form = {"Pres": ["am", "are", "is"], "Past": ["was", "were", "was"]}[inflection][int(person) - 1]
            else:
                form = self.inflect("VERB", lemma, "past" if inflection == "Past" else "s" if person == "3" else "base")
            return Phrase.of(form, upos, f"Mood=Ind|{agreement}|Tense={inflection}|VerbForm=Fin")
        form, feats = {"base": ("base", "VerbForm=Inf"), "imperative": ("base", "Mood=Imp|VerbForm=Fin"),
                       "ing": ("ing", "Tense=Pres|VerbForm=Part"),
                       "participle": ("participle", "Tense=Past|VerbForm=Part"),
                       "passive": ("participle", "Tense=Past|VerbForm=Part|Voice=Pass")}[inflection]
        return Phrase.of(self.inflect("VERB", lemma, form), upos, feats)

    def verb_for(self, frame: str, gap: Optional[Phrase] = None) -> str:
        if frame == "ccomp" and (gap or self.chance(0.4)):
            return self.pick(BRIDGE_VERBS if gap else ASKING_VERBS)
        if frame == "result":
            return self.pick(self.pick(RESULTS)[0].split())
        return self.pick(self.words.verbs[{"passive": "obj", "stranded": "", "copula": ""}.get(frame, frame)])

    def predicate(self, frame: str, inflection: str, agreement: str, depth: int, gap: Optional[Phrase] = None,
                  lemma: str = "") -> Phrase:
        if frame == "copula":
            return Phrase.of(self.pick(self.words.adjectives), "ADJ", "Degree=Pos")
        lemma = lemma or self.verb_for(frame)
        phrase = self.verb(lemma, "VERB", inflection, agreement)
        if frame == "obj" and not gap and self.chance(0.08):
            second = self.verb(self.verb_for(frame), "VERB", inflection, agreement)
            phrase.after(second.before(Phrase.of("and", "CCONJ"), "cc"), "conj")
        self.add_complements(phrase, lemma, frame, depth, gap)
        if frame in ("", "obj", "passive") and depth < 2:
            if self.chance(0.1):
                phrase.after(Phrase.of(self.pick(self.words.adverbs), "ADV"), "advmod")
            elif frame != "obj" and self.chance(0.2):
                preposition = "by" if frame == "passive" else self.pick(PREPOSITIONS)
                oblique = self.nominal(lemma, "obl", depth + 1).before(Phrase.of(preposition, "ADP"), "case")
                phrase.after(oblique, "obl:agent" if frame == "passive" else "obl")
            elif not gap and frame != "passive" and self.chance(0.04):
                second = self.predicate(self.pick(["", "obj"]), inflection, agreement, 2)
                phrase.after(second.before(Phrase.of(self.pick(["and", "and", "or"]), "CCONJ"), "cc"), "conj")
        return phrase

    def add_complements(self, phrase: Phrase, lemma: str, frame: str, depth: int, gap: Optional[Phrase]) -> None:
        parts = frame.split()
        if "compound:prt" in parts:
            particle = self.pick(self.words.company[lemma, "compound:prt"] or ["up"])
            phrase.after(Phrase.of(particle, "ADP"), "compound:prt")
        if "iobj" in parts:
            phrase.after(self.nominal(lemma, "iobj", 2), "iobj")
        if "obj" in parts and gap:
            phrase.adopt(gap, "obj")
        elif "obj" in parts or frame == "result":
            phrase.after(self.nominal(lemma, "obj", depth if frame == "obj" else 2), "obj")
        if frame == "result":
            adjectives = [word for verbs, words in RESULTS if lemma in verbs.split() for word in words.split()]
            phrase.after(Phrase.of(self.pick(adjectives), "ADJ", "Degree=Pos"), "xcomp")
        elif "infinitive" in parts:
            infinitive = self.predicate("obj" if gap else self.pick(["", "obj"]), "base", "", depth + 1, gap)
            marked = lemma not in ("make", "let", "see", "hear", "watch", "feel")
            phrase.after(infinitive.before(Phrase.of("to", "PART"), "mark") if marked else infinitive, "xcomp")
        elif frame == "ccomp":
            asks = not gap and lemma in ASKING_VERBS and self.chance(0.5)
            phrase.after(self.indirect_question(depth + 1) if asks else self.complement_clause(depth + 1, gap), "ccomp")
        elif frame == "stranded" and gap:
            preposition = Phrase.of(self.pick(PREPOSITIONS[:7]), "ADP")
            phrase.after(preposition, "obl")
            if gap.nodes:
                phrase.adopt(gap, "obl")
                gap.adopt(preposition, "case")

    def complement_clause(self, depth: int, gap: Optional[Phrase]) -> Phrase:
        if gap and gap.nodes and self.chance(0.2):
            clause = self.predicate("obj", self.pick(["Pres", "Past"]), gap.agreement, depth)
            clause.adopt(gap, "nsubj")
            return clause
        clause = self.clause(depth, gap=gap)
        return clause.before(Phrase.of("that", "SCONJ"), "mark") if self.chance(0.3 if gap else 0.6) else clause

    def indirect_question(self, depth: int) -> Phrase:
        asked = self.interrogative()
        return self.clause(depth, subject=asked) if self.chance(0.3) else self.fronted(asked, depth)
