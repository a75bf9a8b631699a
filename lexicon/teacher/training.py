"""Trains a network, and can go on after an interruption."""
import random
import sys
import time
from pathlib import Path
from typing import Callable, Iterable, NamedTuple

import torch
from torch import Tensor

from network import Network

WARM_UP_UPDATES = 100
# The rate is constant at first, and falls to zero over this share of the run.
FALLING_SHARE = 0.7
MOMENTUM = 0.9


class Plan(NamedTuple):
    epochs: int
    batch_words: int
    rate: float
    decay: float


def save(value: object, path: Path) -> None:
    """Writes the file under its own name only when it is complete."""
    torch.save(value, path.with_suffix(".part"))
    path.with_suffix(".part").replace(path)


def orthogonalised(blocks: Tensor) -> Tensor:
    """Brings the singular values of each wide matrix near one, by Newton-Schulz iteration."""
    x = (blocks / (blocks.norm(dim=(1, 2), keepdim=True) + 1e-7)).bfloat16()
    for _ in range(5):
        square = x @ x.mT
        x = torch.baddbmm(x, torch.baddbmm(square, square, square, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    return x


class Optimiser:
    """Muon (Jordan and others 2024) for each gate's matrix, and AdamW for the rest."""

    def __init__(self, network: Network, decay: float) -> None:
        self.decay = decay
        self.cells = [(cell, lstm.hidden) for lstm in (network.tagger, network.links) for cell in lstm.cells
                      if cell.requires_grad]
        self.cells.append((network.links.output, 32))
        self.momenta = [torch.zeros_like(cell) for cell, _ in self.cells]
        rest = [p for p in network.parameters() if p.requires_grad and all(p is not cell for cell, _ in self.cells)]
        self.adam = torch.optim.AdamW(rest, betas=(MOMENTUM, 0.99), weight_decay=decay, fused=True)

    @torch.no_grad()  # type: ignore[misc]
    def step(self, rate: float) -> None:
        for (cell, width), momentum in zip(self.cells, self.momenta):
            direction = cell.grad.lerp_(momentum.lerp_(cell.grad, 1 - MOMENTUM), MOMENTUM)
            rows = cell.shape[-2]
            step = orthogonalised(direction.mT.reshape(-1, width, rows)).view(cell.mT.shape).mT
            # The factor gives the step the size of one of Adam's.
            cell.mul_(1 - rate * self.decay).sub_(step, alpha=0.2 * rate * rows ** 0.5)
            cell.grad = None
        self.adam.param_groups[0]["lr"] = rate
        self.adam.step()
        self.adam.zero_grad()


@torch.no_grad()  # type: ignore[misc]
def accuracy(network: Network, sentences: Iterable[int]) -> str:
    """Of the likeliest labels, which need not form a tree."""
    data = network.data
    upos = torch.tensor([hash(tags[0]) for tags in data.tag_sets])
    relation = torch.tensor([hash(name.split(":")[0]) for name in data.relations])
    right = []
    for batch in data.batches(sentences, 2000, random.Random(1)):
        scores = network.eval()(batch, network.embed(batch))
        gold = data.labels[batch.words][..., 0].long().unbind(-1)
        tag_sets, heads = scores.tag_sets.argmax(-1), scores.heads().argmax(-1)
        linked = (heads == gold[3]) & (relation[scores.relations(heads).argmax(-1)] == relation[gold[4]])
        right.append(torch.stack([upos[tag_sets] == upos[gold[0]], scores.functions(tag_sets).argmax(-1) == gold[1],
                                  linked]).flatten(1))
    return "UPOS {:.2f}, function {:.2f}, LAS {:.2f}".format(*100 * torch.cat(right, 1).float().mean(1))


def train(network: Network, plan: Plan, sentences_of_epoch: Callable[[int], Iterable[int]], dev: range,
          checkpoint: Path) -> None:
    """Starts from the checkpoint if there is one, and writes it after each epoch."""
    optimiser = Optimiser(network, plan.decay)
    first_epoch = updates = 0
    if checkpoint.exists():
        first_epoch, updates, weights, adam, optimiser.momenta = torch.load(checkpoint)
        network.load_state_dict(weights)
        optimiser.adam.load_state_dict(adam)
    for epoch in range(first_epoch, plan.epochs):
        network.train()
        batches = network.data.batches(sentences_of_epoch(epoch), plan.batch_words, random.Random(epoch))
        total, words, waiting = 0.0, 0, 0
        for number, batch in enumerate(batches):
            loss = network.loss(batch)
            loss.backward()
            total += loss.item()
            words += batch.words.numel()
            waiting += batch.words.numel()
            # Rare lengths make small batches, which share an update with the next.
            if waiting > plan.batch_words * 0.6:
                updates, waiting = updates + 1, 0
                left = 1 - (epoch + number / len(batches)) / plan.epochs
                rate = plan.rate * min(updates / WARM_UP_UPDATES, 1, left / FALLING_SHARE)
                optimiser.step(rate)
                network.update(rate, plan.decay)
        state = epoch + 1, updates, network.state_dict(), optimiser.adam.state_dict(), optimiser.momenta
        try:
            save(state, checkpoint)
        except (OSError, RuntimeError) as error:  # PyTorch reports a full disk as either.
            print(f"training goes on without this checkpoint: {error}", file=sys.stderr)
        print(f"epoch {epoch + 1} of {plan.epochs}, {time.process_time():.0f} s: loss {total / words:.3f}",
              accuracy(network, dev) if dev else "", file=sys.stderr)
