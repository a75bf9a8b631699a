#!/usr/bin/env python3
"""Times the closing of a hierarchy of 7,500 types, and scores typed grammars on their test sentences.

Each FOLDER holds a grammar.tdl, and a sentences.tsv whose lines are yes or no, a tab, and a sentence.
"""
import argparse
import random
import shlex
import statistics
import tempfile
from pathlib import Path

from timing import timed

FSIG = shlex.quote(str(Path(__file__).resolve().parents[1] / "fsig"))
HEAP = "-Xmx256m"
TYPES = 7_500
FAMILIES = 15
ROUNDS = 3


def large_grammar() -> str:
    """Each family has dimensions, which are trees of types with features, and types that cross-classify them."""
    chance = random.Random(0)
    lines = [":begin :type.", "value := *top*.", "sign := *top* & [ ORTH string ]."]
    for family in range(FAMILIES):
        lines.append(f"f{family} := sign.")
        dimensions = [[f"f{family}"] for _ in range(4)]
        for number in range(TYPES // FAMILIES):
            name = f"f{family}-{number}"
            if number < 100:
                dimension = chance.choice(dimensions)
                lines.append(f"{name} := {chance.choice(dimension)} & [ {name.upper()} value ].")
                dimension.append(name)
            else:
                parents = {chance.choice(types) for types in chance.sample(dimensions, chance.choice([1, 2, 2, 3]))}
                lines.append(f"{name} := {' & '.join(sorted(parents))}.")
    return "\n".join([*lines, ":end :type.", ":begin :instance :status lex-entry.", 'w := f0-200 & [ ORTH "w" ].',
                      ":end :instance.", ":begin :instance.", "root := sign.", ":end :instance.\n"])


def seconds(grammar: Path) -> float:
    return statistics.median(timed(f"{FSIG} unify {shlex.quote(str(grammar))}", HEAP).cpu for _ in range(ROUNDS))


def score(folder: Path, work: Path) -> None:
    rows = [line.split("\t") for line in (folder / "sentences.tsv").read_text().splitlines()]
    verdicts = {row[1]: row[0] == "yes" for row in rows}
    (work / "sentences").write_text("".join(sentence + "\n" for sentence in verdicts))
    grammar = shlex.quote(str(folder / "grammar.tdl"))
    timed(f"{FSIG} unify {grammar} >{work}/derived.cfg")
    print(f"{folder.name}: {len(verdicts)} sentences, {list(verdicts.values()).count(False)} of them wrong;"
          f" approximated in {seconds(folder / 'grammar.tdl'):.1f} s")
    for name, options in {"grammar": grammar, "CFG": f"{work}/derived.cfg",
                          "automaton": f"{grammar} --method rtn"}.items():
        passed = set(timed(f"{FSIG} filter --grammar {options} {work}/sentences", HEAP).output.splitlines())
        stopped = [right for sentence, right in verdicts.items() if sentence not in passed]
        print(f"  the {name} stops {stopped.count(False)} wrong sentences and {stopped.count(True)} right ones")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", metavar="FOLDER", type=Path, nargs="*")
    folders = parser.parse_args().folders
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        (work / "large.tdl").write_text(large_grammar())
        print(f"{TYPES:,} types: read, closed and expanded in {seconds(work / 'large.tdl'):.1f} s")
        for folder in folders:
            score(folder, work)


if __name__ == "__main__":
    main()
