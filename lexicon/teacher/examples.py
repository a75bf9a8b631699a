"""The training examples that `fsig train --examples` writes, and batches of them."""
import random
from collections import defaultdict
from pathlib import Path
from typing import Iterable, NamedTuple

import numpy
import torch
from torch import Tensor

TASKS = ("tag_set", "function", "boundary", "head", "relation")
SIDE_TASKS = 3
# The likeliest labels of each task that are kept of the teacher's probabilities.
LIKELIEST = 4


class Batch(NamedTuple):
    """Sentences of one length, so nothing is padded. Those of the treebank come first."""
    sentences: list[int]
    gold: int
    # The number of each word, by position and sentence.
    words: Tensor


def table_of(values: Tensor, lengths: Tensor, width: int) -> Tensor:
    """A row of zeros and ones for each of the lists that lie end to end."""
    table = torch.zeros(len(lengths), width)
    table[torch.repeat_interleave(lengths), values] = 1
    return table


class Examples:
    """A task has five labels for each word, with their shares. The first is the choice, and the teacher's follow it."""

    def __init__(self, path: Path, gold_sentences: int) -> None:
        with numpy.load(path) as file:
            self.texts = {name.removesuffix(".txt"): file[name] for name in file if name.endswith(".txt")}
            arrays = {name: torch.from_numpy(file[name]) for name in file if not name.endswith(".txt")}
        self.arrays = {name: array if array.is_floating_point() else array.long() for name, array in arrays.items()}
        self.tag_sets = [line.split("\t") for line in self.texts["tag_sets"].decode().split("\n")]
        self.functions = self.texts["functions"].decode().split("\n")
        self.relations = self.texts["relations"].decode().split("\n")
        self.tags_of_sets = table_of(self["tags"], self["tags_lengths"], int(self["tags"].max()) + 1)
        self.allowed = table_of(self["allowed"], self["allowed_lengths"], len(self.functions))
        self.gold_sentences = gold_sentences
        self.lengths: list[int] = self["lengths"].tolist()
        self.starts = self["lengths"].cumsum(0) - self["lengths"]
        chosen = torch.stack([self.arrays.pop(task).short() for task in TASKS], 1)
        self.labels = chosen.clamp(min=0)[..., None].repeat(1, 1, 1 + LIKELIEST)
        self.shares = torch.zeros(self.labels.shape, dtype=torch.half)
        self.shares[..., 0] = chosen >= 0
        self.sides = self.arrays.pop("sides").view(-1, SIDE_TASKS).short()

    def __getitem__(self, name: str) -> Tensor:
        return self.arrays[name]

    def soften(self, first_word: int, labels: Tensor, probabilities: Tensor, share: float) -> None:
        """Gives the teacher's probabilities that share of each target, from the given word on."""
        words = slice(first_word, first_word + len(labels))
        self.labels[words, :, 1:] = labels
        self.shares[words, :, 1:] = share * probabilities * self.shares[words, :, :1]
        self.shares[words, :, 0] *= 1 - share

    def batch(self, sentences: list[int]) -> Batch:
        sentences = sorted(sentences)
        words = torch.arange(self.lengths[sentences[0]])[:, None] + self.starts[sentences]
        return Batch(sentences, sum(number < self.gold_sentences for number in sentences), words)

    def batches(self, sentences: Iterable[int], words: int, chance: random.Random) -> list[Batch]:
        """In random order, with about as many words as given."""
        by_length = defaultdict(list)
        for number in sentences:
            by_length[self.lengths[number]].append(number)
        batches = []
        for length, numbers in by_length.items():
            chance.shuffle(numbers)
            count = min(len(numbers), max(1, round(length * len(numbers) / words)))
            batches += [self.batch(numbers[i::count]) for i in range(count)]
        chance.shuffle(batches)
        return batches
