#!/usr/bin/env python3
"""Runs fsig and its peers in turn on the same input, and prints how many times faster fsig is.

Start it from the project's root. It needs Debian's foma, cg3, lttoolbox, apertium and apertium-eng-cat; OpenNLP and
MaltParser come from Maven, and spaCy from conda-forge's spacy-model-en_core_web_sm. The text should be a million words
or more of English that do not repeat. JAVA_HOME and JAVA_OPTS are passed on.
"""
import argparse
import re
import shlex
import shutil
import tempfile
from pathlib import Path

from foma_script import Script
from timing import report, timed

CASES = Path("src/test/resources/conformance/rules")
APERTIUM = "/usr/share/apertium/apertium-eng-cat/eng-cat"
SENTENCE = "The ferry leaves at noon ."
# The Java options that choose each kernel.
KERNELS = {"best": "", "avx2": "-Dfsig.kernel=avx2 -XX:UseAVX=2", "java": "-Dfsig.kernel=java"}
SPACY = """import spacy, sys
nlp = spacy.load("en_core_web_sm", exclude=["ner"])
for document in nlp.pipe(sys.stdin.read().split("\\n\\n")):
    pass"""
SPACY_BYTES = 1_000_000


class Comparison:
    def __init__(self, arguments: argparse.Namespace, scratch: Path) -> None:
        self.text, self.rounds, self.scratch = shlex.quote(arguments.text), range(arguments.rounds), scratch
        self.kernels, self.python = arguments.kernels, shlex.quote(arguments.spacy)
        classpath = timed("benchmarks/run build").output.strip()
        self.malt, self.dev = shlex.quote(arguments.malt), shlex.quote(arguments.dev)
        java = "${JAVA_HOME:+$JAVA_HOME/bin/}java -XX:+UseSerialGC $JAVA_OPTS"
        self.java = f"{java} -cp '{classpath}' org.fsig.benchmarks."

    def tag(self, threads: int, options: str = "") -> str:
        return f"./fsig tag {self.text} --from text --to conllu --threads {threads} {options} >/dev/null"

    def whole(self) -> None:
        timed(f"apertium-destxt <{self.text} >{self.scratch}/escaped")
        peer = f"lt-proc -w {APERTIUM}.automorf.bin <{self.scratch}/escaped | cg-proc -w {APERTIUM}.rlx.bin >/dev/null"
        runs = [(kernel, links) for kernel in self.kernels for links in ("--no-links", "--links")]
        rounds = [[timed(self.tag(1, links), KERNELS[kernel]).cpu for kernel, links in runs] + [timed(peer).cpu]
                  for _ in self.rounds]
        for column, (kernel, links) in enumerate(runs):
            report(f"whole process, {links}, {kernel} kernel, against lt-proc | cg-proc, by CPU time",
                   [(times[column], times[-1]) for times in rounds])

    def spacy(self) -> None:
        """Both sides give lemmas, features and a tree. spaCy is too slow for the whole text."""
        start = f"{self.scratch}/start.txt"
        timed(f"head -c {SPACY_BYTES} {self.text} | sed '$d' >{start}")
        ours = f"./fsig tag {start} --to conllu --threads 1 >/dev/null"
        theirs = f"OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 {self.python} -c {shlex.quote(SPACY)} <{start}"
        report("the first megabyte, whole process, --links, against spaCy's en_core_web_sm, by CPU time",
               [(timed(ours).cpu, timed(theirs).cpu) for _ in self.rounds])

    def warm(self) -> None:
        self.compare_warm("no links, against OpenNLP's tagger", "")

    def malt_parser(self) -> None:
        self.compare_warm("links, against OpenNLP and MaltParser", self.malt)
        print(timed(f"{self.java}Malt score {self.malt} {self.dev}").output, end="")

    def compare_warm(self, work: str, malt: str) -> None:
        output = timed(f"{self.java}Warm {self.text} {len(self.rounds)} {malt}").output
        rounds = [[float(number) for number in line.split()] for line in output.splitlines()]
        report(f"100,000 words, warm, {work}", [(ours, theirs) for _, ours, theirs in rounds])

    def threads(self) -> None:
        report("two threads against one, by the clock",
               [(timed(self.tag(2)).wall, timed(self.tag(1)).wall) for _ in self.rounds])

    def foma(self, with_sentences: bool) -> str:
        script = Script()
        script.add_rules((CASES / "english.fsig").read_text())
        if with_sentences:
            script.add_parses((CASES / "long.cg").read_text())
        (self.scratch / "script").write_text(script.text())
        return f"foma -f {self.scratch}/script"

    def parse(self) -> None:
        pairs = []
        for _ in self.rounds:
            ours = timed(f"./fsig parse {CASES}/long.cg --rules {CASES}/english.fsig --to count")
            theirs = timed(self.foma(True))
            if re.findall(r"PARSES\n.* (\d+) paths?\.", theirs.output) != re.findall(r"\t(\d+)", ours.output):
                raise SystemExit("foma and fsig found different numbers of parses")
            pairs.append((ours.cpu, theirs.cpu))
        report("all parses of long.cg against foma, by CPU time", pairs)

    def compile(self) -> None:
        report("compiling, warm, against foma",
               [(float(timed(f"{self.java}Warm").output), timed(self.foma(False)).cpu) for _ in self.rounds])

    def cold(self) -> None:
        report("one sentence from a cold start against OpenNLP, by the clock",
               [(timed(f"echo {SENTENCE} | ./fsig tag").wall, timed(f"{self.java}OpenNlp {SENTENCE}").wall)
                for _ in self.rounds])


def compare_cg(grammar: str, stream: str, repeats: int, rounds: int, scratch: Path) -> None:
    """fsig reads the grammar's source, and CG-3 gets it compiled. The stream may be gzipped."""
    source, binary, given = shlex.quote(grammar), scratch / "grammar.bin", scratch / "stream"
    timed(f"cg-comp {source} {binary}")
    once = timed(f"gzip -dcf <{shlex.quote(stream)}").output
    is_cg = re.search(r'^"<', once, re.MULTILINE) is not None
    ours = f"./fsig cg -g {source} --from {'cg' if is_cg else 'apertium'} --threads 1 <{given} >/dev/null"
    theirs = f"{'vislcg3 -g' if is_cg else 'cg-proc'} {binary} <{given} >/dev/null"
    for times in sorted({1, repeats}):
        given.write_text(once * times, encoding="utf-8")
        report(f"{grammar} against CG-3, {times} x the input, by CPU time",
               [(timed(ours).cpu, timed(theirs).cpu) for _ in range(rounds)])


def main() -> None:
    kinds = ["whole", "warm", "malt_parser", "spacy", "threads", "parse", "compile", "cold"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", nargs="?")
    parser.add_argument("--cg", nargs=2, action="append", default=[], metavar=("GRAMMAR", "STREAM"),
                        help="compare fsig cg with CG-3 on this grammar and analysed text; may be repeated")
    parser.add_argument("--repeats", type=int, default=14, help="how many times over the stream is also run")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--only", nargs="+", choices=kinds, default=kinds)
    parser.add_argument("--kernels", nargs="+", choices=KERNELS, default=["best"], help="the kernels for 'whole'")
    parser.add_argument("--spacy", default="", metavar="PYTHON", help="a Python that has spaCy and en_core_web_sm")
    parser.add_argument("--malt", default="", help="the model that 'benchmarks/run Malt train' made")
    parser.add_argument("--dev", default="", help="a treebank on which to score OpenNLP and MaltParser")
    arguments = parser.parse_args()
    if not arguments.text and not arguments.cg:
        parser.error("give a text, or --cg")
    if arguments.text and "malt_parser" in arguments.only and not (arguments.malt and arguments.dev):
        parser.error("the comparison with MaltParser needs --malt and --dev; --only leaves it out")
    if arguments.text and "spacy" in arguments.only and not arguments.spacy:
        parser.error("the comparison with spaCy needs --spacy; --only leaves it out")
    tools = ["foma", "cg-proc", "lt-proc", "apertium-destxt"]
    if not all(map(shutil.which, tools)) or not Path(APERTIUM).parent.exists():
        raise SystemExit("install the peers: apt-get install foma cg3 lttoolbox apertium apertium-eng-cat")
    with tempfile.TemporaryDirectory() as scratch:
        for grammar, stream in arguments.cg:
            compare_cg(grammar, stream, arguments.repeats, arguments.rounds, Path(scratch))
        if arguments.text:
            comparison = Comparison(arguments, Path(scratch))
            for kind in arguments.only:
                getattr(comparison, kind)()


if __name__ == "__main__":
    main()
