#!/usr/bin/env python3
"""Counts a recogniser's word errors before and after the English rules rank its hypotheses anew.

    rescoring.py LISTS REFERENCES

Both have tabs between their columns: an utterance's name first and the words last. LISTS has a score between them.
"""
import subprocess
import sys
from functools import cache
from pathlib import Path

FSIG = str(Path(__file__).resolve().parent.parent / "fsig")


def errors(reference: list[str], hypothesis: list[str]) -> int:
    """The fewest substitutions, insertions and deletions that turn one into the other."""

    @cache
    def between(i: int, j: int) -> int:
        if i == 0 or j == 0:
            return i + j
        substitution = between(i - 1, j - 1) + (reference[i - 1] != hypothesis[j - 1])
        return min(substitution, between(i - 1, j) + 1, between(i, j - 1) + 1)

    return between(len(reference), len(hypothesis))


def by_name(table: str) -> dict[str, list[str]]:
    rows = (line.split("\t") for line in table.splitlines())
    return {row[0]: row[-1].split() for row in rows}


def main(lists: str, references: str) -> None:
    said = by_name(Path(references).read_text(encoding="utf-8"))
    words = sum(len(each) for each in said.values())
    rankings: dict[str, list[str]] = {
        "the recogniser": [], "with the rules": ["--rules=english", "--score-weight=0.3"]}
    for label, options in rankings.items():
        command = [FSIG, "filter", lists, "--from=nbest", "--nbest=1", *options]
        best = by_name(subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout)
        wrong = sum(errors(reference, best.get(name, [])) for name, reference in said.items())
        print(f"{label}: {wrong} errors in {words} words, {wrong / words:.2%}; {len(said.keys() - best.keys())} lost")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
