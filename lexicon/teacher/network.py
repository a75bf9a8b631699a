"""The teacher: a tagger and dependency parser on top of the pretrained encoder."""
from pathlib import Path
from typing import NamedTuple

import numpy
import torch
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from minilm import LAYERS, WIDTH, Encoder, WordPieces
from treebank import Sentence

HIDDEN = 192
ARC = 128
FARTHEST = 20
SHAPES = 5
PADDING = -100


def shape(form: str) -> int:
    """The capitals of a form, which the encoder does not see. 0 is padding."""
    if not any(c.isupper() for c in form):
        return 1
    return 2 if form.isupper() and len(form) > 1 else 3 if form[0].isupper() else 4


def padded(rows: list[list[int]], value: int = 0) -> Tensor:
    return pad_sequence([torch.tensor(row) for row in rows], batch_first=True, padding_value=value)


def batches(sentences: list[Sentence], words: int) -> list[list[Sentence]]:
    """Groups sentences of similar length, keeping the given order among those of one length."""
    groups: list[list[Sentence]] = [[]]
    for sentence in sorted(sentences, key=len):
        if groups[-1] and (len(groups[-1]) + 1) * (len(sentence) + 1) > words:
            groups.append([])
        groups[-1].append(sentence)
    return groups


def tree_of(scores: numpy.ndarray) -> list[int]:
    """Heads for the words, which are rows; column 0 is the root. It takes the surest links that close no cycle."""
    root = int(scores[:, 0].argmax())
    heads = {root + 1: 0}
    for cell in numpy.argsort(-scores[:, 1:], axis=None).tolist():
        word, head = (place + 1 for place in divmod(cell, len(scores)))
        top = head
        while heads.get(top):
            top = heads[top]
        if word not in heads and top != word:
            heads[word] = head
        if len(heads) == len(scores):
            break
    return [heads[word] for word in sorted(heads)]


class Labels(NamedTuple):
    """The inventory of the treebank."""
    tag_sets: list[tuple[str, str]]
    relations: list[str]

    @staticmethod
    def of(sentences: list[Sentence]) -> "Labels":
        words = [w for sentence in sentences for w in sentence]
        return Labels(sorted({(w.upos, w.feats) for w in words}), sorted({w.relation for w in words}))


class Teacher(nn.Module):  # type: ignore[misc]
    """A word is a learnt mix of the layers at its first and last piece; a BiLSTM reads those. Place 0 is the root."""

    def __init__(self, jar: Path, labels: Labels) -> None:
        super().__init__()
        self.labels = labels
        self.word_pieces = WordPieces(jar)
        self.encoder = Encoder(jar)
        self.mix = nn.Parameter(torch.zeros(LAYERS))
        self.shapes = nn.Embedding(SHAPES, 32)
        self.input = nn.Linear(2 * WIDTH + 32, 2 * HIDDEN)
        self.lstm = nn.LSTM(2 * HIDDEN, HIDDEN, bidirectional=True, batch_first=True)
        self.dropout = nn.Dropout(0.15)
        # A tag set scores as the sum of its tags and itself, so that a rare one learns from the others.
        parts = [{upos, f"{upos} {feats}", *feats.split("|")} for upos, feats in labels.tag_sets]
        tags = sorted(set().union(*parts))
        self.tags_of_sets = torch.tensor([[float(tag in part) for part in parts] for tag in tags])
        self.tags = nn.Linear(2 * HIDDEN, len(tags))
        self.arc = nn.Linear(2 * HIDDEN, 2 * ARC)
        self.distance = nn.Linear(2 * HIDDEN, 2 * FARTHEST + 2)
        self.pair = nn.Linear(2 * HIDDEN, 4 * ARC)
        self.relation = nn.Linear(4 * ARC, len(labels.relations))

    def states(self, batch: list[Sentence]) -> Tensor:
        rows, first, last = [], [], []
        offset = 0
        for sentence in batch:
            row, starts = [self.word_pieces.ids["[CLS]"]], [offset]
            for word in sentence:
                starts.append(offset + len(row))
                row += self.word_pieces.of(word.form)
            first.append(starts)
            last.append([start - 1 for start in starts[1:] + [offset + len(row)]])
            rows.append(row + [self.word_pieces.ids["[SEP]"]])
            offset += len(row) + 1
        mixed = sum(share * layer for share, layer in zip(self.mix.softmax(0), self.encoder(padded(rows))))
        shapes = padded([[1] + [shape(w.form) for w in sentence] for sentence in batch])
        x = self.input(torch.cat([self.dropout(mixed[padded(first)]), self.dropout(mixed[padded(last)]),
                                  self.shapes(shapes)], -1)) * (shapes != 0)[..., None]
        return self.dropout(x + 2 * self.lstm(x)[0])

    def tag_scores(self, states: Tensor) -> Tensor:
        return self.tags(states[:, 1:]) @ self.tags_of_sets

    def head_scores(self, states: Tensor, batch: list[Sentence]) -> Tensor:
        dependent, head = self.arc(states).chunk(2, -1)
        places = torch.arange(states.shape[1])
        distance = (places[None, :] - places[:, None]).clamp(-FARTHEST, FARTHEST) + FARTHEST
        distance[:, 0] = 2 * FARTHEST + 1
        scores = dependent @ head.transpose(1, 2) * ARC ** -0.5
        scores = scores + self.distance(states).gather(2, distance.expand(len(batch), -1, -1))
        beyond = places[None, :] > torch.tensor([len(sentence) for sentence in batch])[:, None]
        return scores.masked_fill(beyond[:, None, :] | (distance == FARTHEST), -1e4)[:, 1:]

    def relation_scores(self, states: Tensor, heads: Tensor) -> Tensor:
        dependent, head = self.pair(states).chunk(2, -1)
        dependent, head = dependent[:, 1:], head.gather(1, heads.clamp(min=0)[..., None].expand(-1, -1, 2 * ARC))
        return self.relation(torch.cat([functional.gelu(dependent + head), dependent * head.tanh()], -1))

    def loss(self, batch: list[Sentence]) -> Tensor:
        tag_sets = padded([[self.labels.tag_sets.index((w.upos, w.feats)) for w in s] for s in batch], PADDING)
        relations = padded([[self.labels.relations.index(w.relation) for w in s] for s in batch], PADDING)
        heads = padded([[w.head for w in s] for s in batch], PADDING)
        states = self.states(batch)
        tasks = [(self.tag_scores(states), tag_sets), (self.head_scores(states, batch), heads),
                 (self.relation_scores(states, heads), relations)]
        return sum(functional.cross_entropy(scores.flatten(0, 1), gold.flatten()) for scores, gold in tasks)

    @torch.inference_mode()  # type: ignore[misc]
    def label(self, batch: list[Sentence]) -> list[Sentence]:
        """Gives each word its likeliest tag set, and its place in one tree."""
        states = self.states(batch)
        scores = self.head_scores(states, batch).log_softmax(-1)
        heads = padded([tree_of(table[:len(s), :len(s) + 1].numpy()) for s, table in zip(batch, scores)])
        relations = self.relation_scores(states, heads)
        relations[..., self.labels.relations.index("root")] = torch.where(heads == 0, 1e4, -1e4)
        columns = zip(batch, self.tag_scores(states).argmax(-1).tolist(), heads.tolist(), relations.argmax(-1).tolist())
        return [[word._replace(upos=self.labels.tag_sets[tag_set][0], feats=self.labels.tag_sets[tag_set][1],
                               head=head, relation=self.labels.relations[relation])
                 for word, tag_set, head, relation in zip(*column)] for column in columns]
