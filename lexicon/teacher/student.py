"""The student: the network of the bundled model, which `fsig train --network` reads."""
import zipfile
from pathlib import Path

import numpy
import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import Batch, Examples
from lstm import Dropout
from network import BOUNDARIES, Network, Shape, padded
from training import Plan

SHAPE = Shape(inputs=96, hidden=128, layers=2, link_hidden=96, link_size=64, threshold=0.125, sparsity=0.0005)
PLAN = Plan(epochs=26, batch_words=2600, rate=0.004, decay=0.05)
LINKS_PLAN = Plan(epochs=2, batch_words=2600, rate=0.003, decay=0.05)
VECTOR_HIDDEN = 192
EMBEDDING_RATE = 1.5
# The rates of dropout in the treebank, which is read many times over, and in the extra data.
FEATURE_DROPOUT = (0.16, 0.05)
INPUT_DROPOUT = (0.2, 0.04)
LAYER_DROPOUT = (0.2, 0.04)
# The input of a chosen label, as in fsig's `LinkWeights`.
CHOSEN = 2
# While the tagger learns, the link scorer reads the right tags in this share of the sentences, and else the tagger's
# own. So the tagger's states must hold what the links need.
RIGHT_TAGS_SHARE = 0.35


class Student(Network):
    """A word is the sum of its features' embeddings and of a function of its pretrained vector."""

    def __init__(self, data: Examples) -> None:
        parts = list(dict.fromkeys(tags[0] for tags in data.tag_sets))
        self.choices = padded(len(parts) + len(data.functions) + 2 * BOUNDARIES)
        super().__init__(data, SHAPE, self.choices)
        self.parts = len(parts)
        self.part_of_set = torch.tensor([parts.index(tags[0]) for tags in data.tag_sets])
        self.feature_starts = data["features_lengths"].cumsum(0) - data["features_lengths"]
        self.vectors = data["vectors"].bfloat16()
        width = self.vectors.shape[1]
        self.from_vector = nn.Parameter(torch.randn(width, SHAPE.inputs + VECTOR_HIDDEN) * width ** -0.5)
        self.from_hidden = nn.Parameter(torch.randn(VECTOR_HIDDEN, SHAPE.inputs) * 0.02)
        features = len(data["feature_hashes"])
        self.register_buffer("embeddings", 0.03 * torch.randn(features, SHAPE.inputs))
        # By embedding: the running mean square of its gradient, and the weight of that mean so far.
        self.register_buffer("moments", torch.zeros(features, 2))
        self.used: list[tuple[Tensor, Tensor]] = []
        self.tagger_learns = True

    def freeze_tagger(self) -> None:
        """From now on only the link scorer learns, and reads only right tags. So it will follow those of a rule."""
        self.tagger_learns = False
        self.requires_grad_(False)
        for parameter in (*self.links.parameters(), self.distances, self.classifier):
            parameter.requires_grad_()

    def projected(self, vectors: Tensor) -> Tensor:
        direct, hidden = (vectors @ self.from_vector.bfloat16()).split([SHAPE.inputs, VECTOR_HIDDEN], 1)
        return direct + hidden.relu() @ self.from_hidden.bfloat16()

    def embed(self, batch: Batch) -> Tensor:
        is_extra = torch.arange(len(batch.sentences)) >= batch.gold
        distinct, of_word = (2 * self.data["input"][batch.words] + is_extra).unique(return_inverse=True)
        # A few sizes serve all batches, since each new size of a product has to be compiled.
        distinct = functional.pad(distinct, (0, -len(distinct) % 32))
        inputs = distinct // 2
        rates = torch.tensor(FEATURE_DROPOUT)[distinct % 2] * self.training
        counts = self.data["features_lengths"][inputs]
        owners, offsets = torch.repeat_interleave(counts), counts.cumsum(0) - counts
        features = self.data["features"][(self.feature_starts[inputs] - offsets)[owners] + torch.arange(len(owners))]
        rows, of_feature = features.unique(return_inverse=True)
        table = self.embeddings.index_select(0, rows).requires_grad_(self.training and self.tagger_learns)
        if table.requires_grad:
            self.used.append((rows, table))
        kept = (torch.rand(len(owners)) >= rates[owners]).float()
        sums = functional.embedding_bag(of_feature, table, offsets, mode="sum", per_sample_weights=kept)
        vectors = self.data["vector"][inputs]
        has_vector = (vectors >= 0) & (torch.rand(len(inputs)) >= rates)
        sums = sums + self.projected(self.vectors.index_select(0, vectors.clamp(min=0))).float() * has_vector[:, None]
        words = functional.embedding(of_word, sums / (1 - rates[:, None])).bfloat16()
        return self.dropout(batch, *INPUT_DROPOUT)(words)

    @torch.no_grad()  # type: ignore[misc]
    def update(self, rate: float, decay: float) -> None:
        """RMSProp on the embeddings that were used."""
        for rows, table in self.used:
            squares = table.grad.square().mean(1)
            moments = self.moments[rows].lerp_(torch.stack([squares, torch.ones_like(squares)], 1), 0.02)
            self.moments[rows] = moments
            steps = EMBEDDING_RATE * rate / ((moments[:, :1] / moments[:, 1:]).sqrt() + 3e-3)
            self.embeddings.index_add_(0, rows, table.grad.mul_(-steps).sub_(table, alpha=rate * decay))
        self.used.clear()

    def layer_dropout(self, batch: Batch) -> Dropout:
        return self.dropout(batch, *LAYER_DROPOUT)

    @torch.no_grad()  # type: ignore[misc]
    def link_inputs(self, batch: Batch, words: Tensor, outputs: list[Tensor], tag_scores: Tensor) -> Tensor:
        """The chosen part of speech and function, and the boundaries after and before."""
        tag_sets = torch.from_numpy(tag_scores.detach().numpy().argmax(-1))
        own = torch.stack([tag_sets, self.function_scores(outputs, tag_sets).argmax(-1),
                           self.boundary_scores(outputs).argmax(-1)], -1)
        share = RIGHT_TAGS_SHARE if self.tagger_learns else 1
        is_right = torch.rand(len(batch.sentences), 1) < share * self.training
        tag_sets, functions, boundaries = torch.where(is_right, self.data.labels[batch.words, :3, 0], own).unbind(-1)
        inputs = torch.zeros(*batch.words.shape, self.choices, dtype=torch.bfloat16)
        inputs.scatter_(-1, torch.stack([self.part_of_set[tag_sets], self.parts + functions], -1), CHOSEN)
        after = self.parts + len(self.data.functions) + boundaries[:-1, :, None]
        inputs[:-1].scatter_(-1, after, CHOSEN)
        inputs[1:].scatter_(-1, after + BOUNDARIES, CHOSEN)
        return inputs

    @torch.no_grad()  # type: ignore[misc]
    def write(self, path: Path) -> None:
        arrays = self.tagger.arrays("tagger") | self.links.arrays("links") | {
            "threshold": torch.tensor([[SHAPE.threshold]]), "biases": self.biases[None], "affinities": self.affinities,
            "distances": self.distances, "classifier": self.classifier,
            "feature_hashes": self.data["feature_hashes"].int(), "features": self.embeddings,
            "word_keys": self.data["word_keys"].int(), "words": self.projected(self.vectors).float()}
        partial = path.with_suffix(".part.npz")
        numpy.savez(partial, **{name: array.detach().contiguous().numpy() for name, array in arrays.items()})
        with zipfile.ZipFile(partial, "a") as archive:
            for name, text in self.data.texts.items():
                archive.writestr(f"{name}.txt", text)
        partial.replace(path)
