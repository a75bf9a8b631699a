#!/usr/bin/env python3
"""Measures the processor time to compile rules, and that of the language server after an edit. Needs Linux.

Usage: benchmarks/rules.py
"""
import itertools
import json
import os
import pathlib
import re
import statistics
import string
import subprocess
import tempfile
import time
from typing import Any

from timing import timed

ROOT = pathlib.Path(__file__).resolve().parent.parent
FSIG = os.environ.get("FSIG", str(ROOT / "fsig"))
RUNS = 3
WARM_UP_EDITS = 10
WORDS = ["".join(letters) for letters in itertools.product(string.ascii_lowercase, repeat=3)][::31]
LARGE_RULES = {
    "500 caseless words": "\\[{[" + " | ".join(f'"<{word}>"i' for word in WORDS[:500]) + "]} @ {VERB}] ;",
    "100 regular expressions": "\\[[" + " | ".join(f'{{"<.*{word}s?>"r}}' for word in WORDS[:100]) + "] @ {VERB}] ;",
    "a pattern of 100 tags": "\\[{" + " ".join(WORDS[:100]) + "} @ {VERB}] ;",
}


def compile_time(file: pathlib.Path) -> float:
    return statistics.median(timed(f"'{FSIG}' compile --quiet '{file}'").cpu for _ in range(RUNS))


def measure_compiler() -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder, "rule.fsig")
        file.write_text("\\A ;")
        base = compile_time(file)
        print(f"one small rule: {base:.2f} s")
        for name, rule in LARGE_RULES.items():
            file.write_text(rule)
            seconds = compile_time(file)
            print(f"{name}: {seconds:.2f} s, {seconds / base:.1f}x")
    seconds = compile_time(ROOT / "rules" / "english.fsig")
    print(f"the English grammar: {seconds:.2f} s, {seconds / base:.1f}x", flush=True)


class Server:
    """A run of the language server."""

    def __init__(self) -> None:
        self.process = subprocess.Popen([FSIG, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.send(id=1, method="initialize", params={"capabilities": {}})
        self.receive()

    def send(self, **message: object) -> None:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> Any:
        assert self.process.stdout
        length = int(self.process.stdout.readline().split(b":")[1])
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(length))

    def cpu_seconds(self) -> float:
        fields = pathlib.Path(f"/proc/{self.process.pid}/stat").read_text().rsplit(")", 1)[1].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def time_diagnostics(self, uri: str, method: str, **params: object) -> tuple[float, float, list[Any]]:
        """The wall time and the processor time until the diagnostics of a document come, and those."""
        wall, cpu = time.monotonic(), self.cpu_seconds()
        self.send(method="textDocument/" + method, params=params)
        while (answer := self.receive()["params"])["uri"] != uri:
            pass
        return time.monotonic() - wall, self.cpu_seconds() - cpu, answer["diagnostics"]


def measure_edits() -> None:
    """Each edit adds a tag that no word has to one rule, so that it must be compiled again and gets a warning."""
    server = Server()
    file = ROOT / "rules" / "english" / "noun-phrases.fsig"
    uri, text = file.as_uri(), file.read_text()
    _, cpu, _ = server.time_diagnostics(
        uri, "didOpen", textDocument={"uri": uri, "languageId": "fsig", "version": 0, "text": text})
    print(f"the first diagnostics: {cpu:.2f} s")
    times = []
    for version, tag in enumerate(re.finditer(r"^[\w-]+:[^;%]*?[\[{ ](NOUN|DET|ADJ|PRON|@\w+>)[]} ]", text, re.M), 1):
        edited = f"{text[:tag.start(1)]}[{tag[1]} | NEW]{text[tag.end(1):]}"
        wall, cpu, found = server.time_diagnostics(
            uri, "didChange", textDocument={"uri": uri, "version": version}, contentChanges=[{"text": edited}])
        assert any("NEW" in diagnostic["message"] for diagnostic in found), found
        times.append((1000 * wall, 1000 * cpu))
    for name, values in zip(["wall", "processor"], zip(*times[WARM_UP_EDITS:])):
        print(f"diagnostics after each of {len(values)} edits, {name} time:"
              f" median {statistics.median(values):.0f} ms, worst {max(values):.0f} ms")
    server.process.communicate()


measure_compiler()
measure_edits()
