#!/usr/bin/env python3
"""Prints English that does not repeat, for peers.py and scaling.py: distinct paragraphs in random order.

They come from a treebank and from Debian's fortunes, jargon-text and bible-kjv, which must be installed.
"""
import argparse
import gzip
import random
import re
import subprocess
from pathlib import Path

FORTUNES = Path("/usr/share/games/fortunes")
JARGON = Path("/usr/share/doc/jargon-text/jargon.txt.gz")


def treebank(file: Path) -> list[str]:
    paragraphs = re.split(r"(?m)^# new(?:par|doc).*$", file.read_text("utf-8"))
    return [" ".join(re.findall(r"(?m)^# text = (.*)$", paragraph)) for paragraph in paragraphs]


def fortunes() -> list[str]:
    files = sorted(file for file in FORTUNES.iterdir() if file.is_file() and not file.suffix)
    return [text for file in files for text in re.split(r"(?m)^%$", file.read_text("utf-8", "replace"))]


def jargon() -> list[str]:
    return re.split(r"\n\s*\n", gzip.decompress(JARGON.read_bytes()).decode("utf-8", "replace"))


def bible() -> list[str]:
    verses = subprocess.run(["bible", "-f", "Gen1:1-Rev22:21"], capture_output=True, text=True, check=True).stdout
    return [verse.partition(" ")[2] for verse in verses.split("\n")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, help="English CoNLL-U with `# text` and `# newpar` comments")
    parser.add_argument("--words", type=int, default=1_000_000, help="how many, counted between blanks")
    parser.add_argument("--no-bible", action="store_true",
                        help="modern prose only, and all of it: 1.1 million words, counting punctuation")
    arguments = parser.parse_args()
    texts = treebank(arguments.treebank) + fortunes() + jargon() + ([] if arguments.no_bible else bible())
    distinct = {" ".join(text.split()) for text in texts}
    paragraphs = sorted(text for text in distinct if text and text.isprintable())
    random.Random(1).shuffle(paragraphs)
    wanted = arguments.words
    for paragraph in paragraphs:
        print(paragraph, end="\n\n")
        wanted -= len(paragraph.split())
        if wanted <= 0:
            return
    if not arguments.no_bible:
        raise SystemExit(f"the sources have only {arguments.words - wanted} words")


if __name__ == "__main__":
    main()
