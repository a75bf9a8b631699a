#!/usr/bin/env python3
"""Shows how tagging grows with its input, in a small heap. Start it from the project's root.

It compares the text with ten copies of it, and 50-word sentences with as many 500-word ones. Each later copy spells the
rare words in its own way, so that the vocabulary keeps growing. The peak memory is that of the whole process, with the
native kernel's and Java's own, as Linux reports it.
"""
import argparse
import re
import resource
import tempfile
from collections import Counter
from pathlib import Path

from timing import report, timed

TAG = "./fsig tag --from text --to conllu --threads 1"
SENTENCES = 1000
LONG_WORD = re.compile(r"[a-z]{5,}")
MAX_RARE_USES = 2


def write_copies(text: str, copies: int, path: Path) -> None:
    uses = Counter(LONG_WORD.findall(text))

    def respelt(letter: str) -> str:
        return LONG_WORD.sub(
            lambda word: word[0] if uses[word[0]] > MAX_RARE_USES else word[0][:2] + letter + word[0][2:], text)

    with path.open("w", encoding="utf-8") as file:
        file.writelines(map(respelt, ["", *"bdgklmnpr"][:copies]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text")
    parser.add_argument("--only", nargs="+", choices=["corpus", "sentence"], default=["corpus", "sentence"])
    parser.add_argument("--heap", type=int, default=256, metavar="MB")
    arguments = parser.parse_args()
    heap = f"-Xmx{arguments.heap}m"
    text = Path(arguments.text).read_text("utf-8", "replace")
    if "corpus" in arguments.only:
        runs = []
        for copies in (1, 10):
            with tempfile.NamedTemporaryFile("w") as file:
                write_copies(text, copies, Path(file.name))
                runs.append(timed(f"cat {file.name} | {TAG} | grep -cP '^\\d+\\t'", heap))
            peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024
            print(f"peak memory up to {runs[-1].output.strip()} words: {peak} MB", flush=True)
        report(f"{runs[1].output.strip()} words against {runs[0].output.strip()}", [(runs[0].cpu, runs[1].cpu)])
    if "sentence" in arguments.only:
        words = text.split()
        times = []
        with tempfile.NamedTemporaryFile("w") as file:
            for length in (50, 500):
                Path(file.name).write_text("".join(" ".join(words[i * length:(i + 1) * length]) + "\n"
                                                   for i in range(SENTENCES)))
                times.append(timed(f"{TAG} --line-breaks only {file.name} >/dev/null", heap).cpu)
        report(f"{SENTENCES} sentences of 500 words against 50", [(times[0], times[1])])


if __name__ == "__main__":
    main()
