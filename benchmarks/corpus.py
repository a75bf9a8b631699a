#!/usr/bin/env python3
"""Times a link query over a tagged corpus, and the tagging of many short records, on one thread in 256 MB.

Start it from the project's root. The corpus is the tagged text, repeated until it is large enough. The records are the
text cut into pieces of a few words; they are timed against the same pieces as the paragraphs of one file. The exit code
is 1 if the query reads under 300,000 words a CPU second, or the records have under 0.8 of that file's speed.
"""
import argparse
import csv
import itertools
import re
import shlex
import tempfile
from pathlib import Path

from timing import timed

HEAP = "-Xmx256m"
QUERY = "{VERB}:v -[obj]-> {NOUN}:o %without v -[obl]-> {}"
MIN_WORDS_A_SECOND = 300_000
MIN_SHARE = 0.8
WORDS_IN_A_RECORD = 6


def query(text: Path, words: int, scratch: Path) -> float:
    tagged = timed(f"./fsig tag {shlex.quote(str(text))} --from text --to conllu").output
    size = len(re.findall(r"(?m)^\d+\t", tagged))
    copies = -(-words // size)
    with (scratch / "corpus.conllu").open("w", encoding="utf-8") as corpus:
        corpus.writelines([tagged] * copies)
    time = timed(f"./fsig find '{QUERY}' {scratch}/corpus.conllu --count-by v.lemma,o.lemma --threads 1", HEAP)
    speed = size * copies / time.cpu
    print(f"link query, {size * copies:,} words: {speed:,.0f} words a CPU second, start-up included", flush=True)
    return speed


def records(text: Path, count: int, scratch: Path) -> float:
    words = itertools.cycle(text.read_text(encoding="utf-8").split())
    with (scratch / "a.csv").open("w", encoding="utf-8", newline="") as table, \
            (scratch / "a.txt").open("w", encoding="utf-8") as file:
        rows = csv.writer(table)
        rows.writerow(["id", "genre", "text"])
        for number in range(count):
            piece = " ".join(itertools.islice(words, WORDS_IN_A_RECORD))
            rows.writerow([f"d{number}", f"genre {number % 7}", piece])
            file.write(piece + "\n\n")
    whole, cut = (timed(f"./fsig tag {scratch}/{name} --to tsv --threads 1 > /dev/null", HEAP).cpu
                  for name in ("a.txt", "a.csv"))
    print(f"{count:,} records: {whole / cut:.2f} of the speed of one file; {cut:.1f} s against {whole:.1f} s")
    return whole / cut


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--words", type=int, default=5_000_000, help="in the tagged corpus")
    parser.add_argument("--records", type=int, default=1_000_000)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        speed = query(arguments.text, arguments.words, Path(scratch))
        share = records(arguments.text, arguments.records, Path(scratch))
    if speed < MIN_WORDS_A_SECOND or share < MIN_SHARE:
        raise SystemExit("under the target")


if __name__ == "__main__":
    main()
