"""The word vectors that the bundled model starts from.

A word's vector joins what the teacher's word pieces say of it with the static vectors of two releases of spaCy's
`en_core_web_lg`, which were learnt apart. Those of one release ignore case. The other gives a vector for the usual
spelling and one for the capitalised spelling, and their ranks tell how often the word is a name.
"""
import json
import math
from pathlib import Path
from typing import Iterable

import msgpack
import numpy
import torch
from torch import Tensor

from roberta import Encoder

COMMON_WORDS = 58_000
PIECES_WIDTH = 72
CASELESS_WIDTH = 176
USUAL_WIDTH = 128
CAPITALISED_WIDTH = 64
RANK_SCALE = 3


def spacy_key(word: str) -> int:
    """MurmurHash64A with the seed 1, under which spaCy stores a word."""
    factor, mask, data = 0xc6a4a7935bd1e995, 2 ** 64 - 1, word.encode("utf-8", "surrogatepass")
    key = 1 ^ (len(data) * factor & mask)
    for start in range(0, len(data), 8):
        block = int.from_bytes(data[start:start + 8], "little")
        if start + 8 <= len(data):
            block = block * factor & mask
            block = (block ^ block >> 47) * factor & mask
        key = (key ^ block) * factor & mask
    key = (key ^ key >> 47) * factor & mask
    return key ^ key >> 47


class SpacyVectors:
    """The static vectors in the `vocab` folder of a spaCy package. Its index lists the commonest words first."""

    def __init__(self, folder: Path) -> None:
        row_of_key = msgpack.unpackb((folder / "key2row").read_bytes(), strict_map_key=False)
        keys = {word: spacy_key(word) for word in json.loads((folder / "strings.json").read_text("utf-8"))}
        self.ranks = {key: rank for rank, key in enumerate(row_of_key)}
        self.keys = {word: key for word, key in keys.items() if key in row_of_key}
        self.rows = row_of_key
        self.table = torch.nn.functional.normalize(torch.from_numpy(numpy.load(folder / "vectors")))

    def words(self) -> list[str]:
        return sorted(self.keys, key=self.rank)

    def rank(self, word: str) -> int:
        return self.ranks[self.keys[word]] if word in self.keys else 2 * len(self.ranks)

    def of(self, words: Iterable[str]) -> Tensor:
        """Zeros for a word that has none."""
        rows = torch.tensor([self.rows[self.keys[word]] if word in self.keys else -1 for word in words])
        return self.table[rows] * (rows >= 0)[:, None]


def principal_components(vectors: Tensor, width: int) -> Tensor:
    """Partly whitened, so that the first few do not drown the rest."""
    vectors = vectors - vectors.mean(0)
    vectors = vectors @ torch.linalg.eigh(vectors.T @ vectors).eigenvectors[:, -width:]
    vectors /= vectors.std(0).sqrt()
    return vectors / vectors.std()


def rank_features(cased: SpacyVectors, word: str) -> list[float]:
    lower, capitalised, upper = (math.log(100 + cased.rank(form)) for form in (word, word.capitalize(), word.upper()))
    return [(lower - 11) / 2, (capitalised - 11) / 2, (upper - 13) / 2, lower - capitalised, (lower - upper) / 2,
            2 * math.tanh(2 * (lower - capitalised)), float(word in cased.keys), float(word.capitalize() in cased.keys)]


def write_vectors(encoder: Encoder, cased: SpacyVectors, caseless: SpacyVectors, treebank_forms: Iterable[str],
                  output: Path) -> None:
    common = [word.lower() for pair in zip(cased.words(), caseless.words()) for word in pair
              if word.isascii() and word.isalpha()]
    words = list(dict.fromkeys(common))[:COMMON_WORDS]
    words = list(dict.fromkeys(words + [form.lower() for form in treebank_forms if form.isalpha() or len(form) < 4]))
    pieces = torch.stack([encoder.table[encoder.pieces.of(" " + word)].mean(0) for word in words])
    usual = (min(word, word.capitalize(), word.upper(), key=cased.rank) for word in words)
    capitalised = (min(word.capitalize(), word.upper(), key=cased.rank) for word in words)
    vectors = torch.cat([
        principal_components(pieces, PIECES_WIDTH),
        principal_components(caseless.of(min(word, word.capitalize(), key=caseless.rank) for word in words),
                             CASELESS_WIDTH),
        principal_components(cased.of(usual), USUAL_WIDTH),
        principal_components(cased.of(capitalised), CAPITALISED_WIDTH),
        RANK_SCALE * torch.tensor([rank_features(cased, word) for word in words])], 1)
    lines = (word + "".join(f" {x:.2f}" for x in vector) + "\n" for word, vector in zip(words, vectors.tolist()))
    output.with_suffix(".part").write_text("".join(lines), "utf-8")
    output.with_suffix(".part").rename(output)
