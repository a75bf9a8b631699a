"""The network that teacher and student share: fsig's tagger and link scorer, on top of any description of the words."""
from functools import cache
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import SIDE_TASKS, Batch, Examples
from lstm import BiLstm, Dropout

BOUNDARIES = 4
DISTANCES = 32
DISTANCE_LIMITS = torch.tensor([0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 17, 23, 32, 48])
SIDE_LABELS = 53
# In the order of examples.TASKS. Few boundaries are those of clauses, so their loss counts more.
TASK_WEIGHTS = (1, 1, 2, 1, 1)
SIDE_WEIGHT = 0.3
EXTRA_WEIGHT = 0.7
NOISE_SIZE = 1 << 23


class Shape(NamedTuple):
    inputs: int
    hidden: int
    layers: int
    link_hidden: int
    link_size: int
    threshold: float = 0
    sparsity: float = 0


def padded(width: int) -> int:
    return -(-width // 32) * 32


@cache
def distance_classes(length: int) -> Tensor:
    """By dependent and head, as in fsig's `LinkLayer`."""
    offsets = torch.arange(length)[None, :] - torch.arange(length)[:, None]
    return 2 * torch.bucketize(offsets.abs(), DISTANCE_LIMITS) - (offsets < 0).long()


@cache
def noise(rate: float) -> Tensor:
    return ((torch.rand(NOISE_SIZE) >= rate) / (1 - rate)).bfloat16()


def mask(rate: float, *shape: int) -> Tensor:
    """A random stretch of masks that were drawn once, since drawing is slow."""
    size = torch.Size(shape).numel()
    start = int(torch.randint(NOISE_SIZE - size, ()))
    return noise(rate)[start:start + size].view(shape)


class Network(nn.Module):  # type: ignore[misc]
    """fsig's `OutputLayer` and `LinkLayer` say what the outputs mean. A word that is its own head is the root."""

    def __init__(self, data: Examples, shape: Shape, link_inputs: int) -> None:
        super().__init__()
        self.data = data
        tags, functions = data.tags_of_sets.shape[1], len(data.functions)
        self.widths = [tags, functions, BOUNDARIES, BOUNDARIES]
        self.tagger = BiLstm(shape.inputs, shape.hidden, shape.layers, sum(self.widths), shape.threshold,
                             shape.sparsity)
        self.links = BiLstm(2 * shape.hidden + link_inputs, shape.link_hidden, 1, 4 * shape.link_size + DISTANCES,
                            shape.threshold, shape.sparsity)
        self.biases = nn.Parameter(torch.zeros(len(data.tag_sets)))
        self.affinities = nn.Parameter(torch.zeros(tags, functions))
        self.distances = nn.Parameter(torch.zeros(DISTANCES, shape.link_size))
        self.classifier = nn.Parameter(0.1 * torch.randn(shape.link_size, len(data.relations)))
        self.sides = nn.Parameter(0.05 * torch.randn(2 * shape.hidden, SIDE_TASKS * SIDE_LABELS))

    def embed(self, batch: Batch) -> Tensor:
        """The tagger's input, after dropout."""
        raise NotImplementedError

    def link_inputs(self, batch: Batch, words: Tensor, outputs: list[Tensor], tag_scores: Tensor) -> Tensor:
        """What the link scorer reads besides the tagger's top layer."""
        raise NotImplementedError

    def layer_dropout(self, batch: Batch) -> Dropout:
        raise NotImplementedError

    def update(self, rate: float, decay: float) -> None:
        """Takes a step with any weights that the optimiser does not know."""

    def dropout(self, batch: Batch, gold_rate: float, extra_rate: float) -> Dropout:
        def apply(x: Tensor) -> Tensor:
            length, sentences, width = x.shape
            return x * torch.cat([mask(gold_rate, length, batch.gold, width),
                                  mask(extra_rate, length, sentences - batch.gold, width)], 1)

        return apply if self.training else lambda x: x

    def forward(self, batch: Batch, words: Tensor) -> "Scores":
        dropout = self.layer_dropout(batch)
        joined, top = self.tagger(words, dropout)
        outputs = joined.split(self.widths, -1)
        tag_scores = functional.linear(outputs[0].bfloat16(), self.data.tags_of_sets.bfloat16()).float() + self.biases
        links, _ = self.links(torch.cat([top, self.link_inputs(batch, words, outputs, tag_scores)], -1), dropout)
        return Scores(self, outputs, tag_scores, links, top)

    def function_scores(self, outputs: list[Tensor], tag_sets: Tensor) -> Tensor:
        by_tag_set = self.data.tags_of_sets @ self.affinities + 1e4 * (self.data.allowed - 1)
        return outputs[1] + functional.embedding(tag_sets, by_tag_set)

    @staticmethod
    def boundary_scores(outputs: list[Tensor]) -> Tensor:
        """Of the boundary after each word. The last word has none, and its scores mean nothing."""
        return outputs[2] + outputs[3].roll(-1, 0)

    def loss(self, batch: Batch) -> Tensor:
        """The sum over the words of the cross-entropy of every task."""
        scores = self(batch, self.embed(batch))
        labels = self.data.labels[batch.words].long()
        is_extra = (torch.arange(len(batch.sentences)) >= batch.gold).float()[:, None]
        weights = 1 + (EXTRA_WEIGHT - 1) * is_extra
        shares = self.data.shares[batch.words].float() * weights[..., None]
        shares[..., 1, :] *= self.data.allowed[labels[..., 0, :1], labels[..., 1, :]]
        tasks = [scores.tag_sets + is_extra * self.data["shifts"], scores.functions(labels[..., 0, 0]),
                 scores.boundaries(), scores.heads(), scores.relations(labels[..., 3, 0])]
        loss = sum(weight * (task.log_softmax(-1).gather(-1, right) * share).sum() for task, weight, right, share
                   in zip(tasks, TASK_WEIGHTS, labels.unbind(2), shares.unbind(2)))
        sides = self.data.sides[batch.words].long()
        side_scores = (scores.top @ self.sides.bfloat16()).float().unflatten(-1, (SIDE_TASKS, -1)).log_softmax(-1)
        side_loss = (side_scores.gather(-1, sides.clamp(min=0)[..., None])[..., 0] * (sides >= 0) * weights).sum()
        return -(loss + SIDE_WEIGHT * side_loss)


class Scores:
    """Of one batch, by position, sentence and label."""

    def __init__(self, network: Network, outputs: list[Tensor], tag_sets: Tensor, links: Tensor, top: Tensor) -> None:
        self.network, self.outputs, self.tag_sets, self.top = network, outputs, tag_sets, top
        self.links = links.split(4 * [network.distances.shape[1]] + [DISTANCES], -1)

    def functions(self, tag_sets: Tensor) -> Tensor:
        return self.network.function_scores(self.outputs, tag_sets)

    def boundaries(self) -> Tensor:
        return self.network.boundary_scores(self.outputs)

    def heads(self) -> Tensor:
        dependent, head, _, _, by_distance = self.links
        length, sentences, _ = dependent.shape
        arcs = (dependent.transpose(0, 1) @ head.permute(1, 2, 0) * (1 - torch.eye(length))).transpose(0, 1)
        return arcs + by_distance.gather(-1, distance_classes(length)[:, None].expand(-1, sentences, -1))

    def relations(self, heads: Tensor) -> Tensor:
        _, _, dependent, head, _ = self.links
        distances = functional.embedding(distance_classes(len(heads)).gather(1, heads), self.network.distances)
        hidden = (dependent + head.gather(0, heads[..., None].expand_as(head)) + distances).relu()
        return (hidden.bfloat16() @ self.network.classifier.bfloat16()).float()
