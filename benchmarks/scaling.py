#!/usr/bin/env python3
"""Shows how tagging grows with its input, all in a 256 MB heap. Start it from the project's root.

It compares the text with ten copies of it, and 50-word sentences with as many 500-word ones.
"""
import argparse
import shlex
import tempfile
from pathlib import Path

from timing import report, timed

HEAP = "-Xmx256m"
TAG = "./fsig tag --from text --to conllu --threads 1"
SENTENCES = 1000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text")
    parser.add_argument("--only", nargs="+", choices=["corpus", "sentence"], default=["corpus", "sentence"])
    arguments = parser.parse_args()
    if "corpus" in arguments.only:
        runs = [timed(f"cat {(shlex.quote(arguments.text) + ' ') * copies}| {TAG} | grep -cP '^\\d+\\t'", HEAP)
                for copies in (1, 10)]
        report(f"{runs[1].output.strip()} words against {runs[0].output.strip()}", [(runs[0].cpu, runs[1].cpu)])
    if "sentence" in arguments.only:
        words = Path(arguments.text).read_text(errors="replace").split()
        times = []
        with tempfile.NamedTemporaryFile("w") as file:
            for length in (50, 500):
                Path(file.name).write_text("".join(" ".join(words[i * length:(i + 1) * length]) + "\n"
                                                   for i in range(SENTENCES)))
                times.append(timed(f"{TAG} --line-breaks only {file.name} >/dev/null", HEAP).cpu)
        report(f"{SENTENCES} sentences of 500 words against 50", [(times[0], times[1])])


if __name__ == "__main__":
    main()
