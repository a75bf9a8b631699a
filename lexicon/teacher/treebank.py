"""Reads and writes the columns of CoNLL-U that the recipe needs."""
from pathlib import Path
from typing import Iterable, Iterator, NamedTuple


class Word(NamedTuple):
    form: str
    lemma: str = "_"
    upos: str = "_"
    feats: str = "_"
    head: int = 0
    relation: str = "_"


Sentence = list[Word]


def read(path: Path) -> Iterator[Sentence]:
    """The syntactic words of each sentence. Ranges and empty nodes are skipped."""
    sentence: Sentence = []
    with path.open(encoding="utf-8") as lines:
        for line in lines:
            columns = line.rstrip("\n").split("\t")
            if columns[0].isdigit():
                head = int(columns[6]) if columns[6].isdigit() else 0
                sentence.append(Word(columns[1], columns[2], columns[3], columns[5], head, columns[7]))
            elif not line.strip() and sentence:
                yield sentence
                sentence = []
    if sentence:
        yield sentence


def write(path: Path, sentences: Iterable[Sentence]) -> None:
    """Writes the file under its own name only when it is complete, so that a step can be resumed."""
    partial = path.with_suffix(".part")
    with partial.open("w", encoding="utf-8") as out:
        for sentence in sentences:
            for i, w in enumerate(sentence, 1):
                out.write(f"{i}\t{w.form}\t{w.lemma}\t{w.upos}\t_\t{w.feats}\t{w.head}\t{w.relation}\t_\t_\n")
            out.write("\n")
    partial.replace(path)
