#!/usr/bin/env python3
"""Shows how tagging grows with its input, in a small heap. Start it from the project's root.

It compares the text with ten copies of it, and 50-word sentences with as many 500-word ones. The peak memory is that of
the whole process, with the native kernel's and Java's own, as Linux reports it.
"""
import argparse
import resource
import shlex
import tempfile
from pathlib import Path

from timing import report, timed

TAG = "./fsig tag --from text --to conllu --threads 1"
SENTENCES = 1000


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text")
    parser.add_argument("--only", nargs="+", choices=["corpus", "sentence"], default=["corpus", "sentence"])
    parser.add_argument("--heap", type=int, default=256, metavar="MB")
    arguments = parser.parse_args()
    heap = f"-Xmx{arguments.heap}m"
    if "corpus" in arguments.only:
        runs = []
        for copies in (1, 10):
            texts = " ".join([shlex.quote(arguments.text)] * copies)
            runs.append(timed(f"cat {texts} | {TAG} | grep -cP '^\\d+\\t'", heap))
            peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss // 1024
            print(f"peak memory up to {runs[-1].output.strip()} words: {peak} MB", flush=True)
        report(f"{runs[1].output.strip()} words against {runs[0].output.strip()}", [(runs[0].cpu, runs[1].cpu)])
    if "sentence" in arguments.only:
        words = Path(arguments.text).read_text(errors="replace").split()
        times = []
        with tempfile.NamedTemporaryFile("w") as file:
            for length in (50, 500):
                Path(file.name).write_text("".join(" ".join(words[i * length:(i + 1) * length]) + "\n"
                                                   for i in range(SENTENCES)))
                times.append(timed(f"{TAG} --line-breaks only {file.name} >/dev/null", heap).cpu)
        report(f"{SENTENCES} sentences of 500 words against 50", [(times[0], times[1])])


if __name__ == "__main__":
    main()
