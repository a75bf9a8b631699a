"""The teacher: a wide network on top of the frozen RoBERTa. It learns from the treebank, and labels the text."""
import numpy
import torch
from torch import Tensor, nn

import roberta
from examples import LIKELIEST, Batch, Examples
from lstm import Dropout
from network import Network, Shape
from training import Plan
from treebank import Sentence

SHAPE = Shape(inputs=384, hidden=192, layers=1, link_hidden=192, link_size=128)
PLAN = Plan(epochs=7, batch_words=1000, rate=0.002, decay=0.1)


def tree_of(scores: numpy.ndarray) -> list[int]:
    """The head of each word, which is a row. It takes the surest links that close no cycle."""
    root = int(scores.diagonal().argmax())
    heads = {root: root}
    for cell in numpy.argsort(-scores, axis=None).tolist():
        word, head = divmod(cell, len(scores))
        if word not in heads:
            top = head
            while heads.get(top, top) != top:
                top = heads[top]
            if top != word:
                heads[word] = head
        if len(heads) == len(scores):
            break
    return [heads[word] for word in range(len(scores))]


class Teacher(Network):
    """Its link scorer reads the words again, and not the chosen tags as the student's does."""

    def __init__(self, data: Examples, encoded: Tensor) -> None:
        """`encoded` has RoBERTa's states for each word of the examples."""
        super().__init__(data, SHAPE, SHAPE.inputs)
        self.encoded = encoded
        sample = encoded[:20_000].float()
        self.register_buffer("mean", sample.mean(0).bfloat16())
        self.register_buffer("scale", (1 / sample.std(0)).bfloat16())
        self.mix = nn.Parameter(torch.ones(roberta.GROUPS, 1) / roberta.GROUPS)
        self.projection = nn.Parameter(torch.randn(roberta.WIDTH, SHAPE.inputs) * 0.02)

    def project(self, batch: Batch, encoded: Tensor) -> Tensor:
        mixed = sum(group * share for group, share in zip(((encoded - self.mean) * self.scale).unbind(2),
                                                          self.mix.bfloat16()))
        return self.dropout(batch, 0.1, 0)(0.5 * self.dropout(batch, 0.2, 0)(mixed) @ self.projection.bfloat16())

    def embed(self, batch: Batch) -> Tensor:
        return self.project(batch, self.encoded[batch.words])

    def link_inputs(self, batch: Batch, words: Tensor, outputs: list[Tensor], tag_scores: Tensor) -> Tensor:
        return words

    def layer_dropout(self, batch: Batch) -> Dropout:
        return self.dropout(batch, 0.25, 0)

    @torch.no_grad()  # type: ignore[misc]
    def label(self, sentences: list[Sentence], encoder: roberta.Encoder) -> tuple[list[Sentence], Tensor, Tensor]:
        """Analyses sentences of one length, and gives the likeliest labels of each word and their probabilities."""
        encoded = encoder.encode([[word.form for word in sentence] for sentence in sentences])
        batch = Batch([], 0, torch.empty(0))
        scores = self.eval()(batch, self.project(batch, encoded.unflatten(0, (len(sentences), -1)).transpose(0, 1)))
        tag_sets = scores.tag_sets.argmax(-1)
        head_scores = scores.heads().log_softmax(-1)
        heads = torch.tensor([tree_of(table.numpy()) for table in head_scores.unbind(1)]).T
        relation_scores = scores.relations(heads)
        is_root = heads == torch.arange(len(heads))[:, None]
        relation_scores[..., self.data.relations.index("root")] = torch.where(is_root, 1e4, -1e4)
        tasks = [scores.tag_sets, scores.functions(tag_sets), scores.boundaries(), head_scores, relation_scores]
        # The padding is for the heads of very short sentences.
        best = [nn.functional.pad(task.softmax(-1), (0, LIKELIEST)).topk(LIKELIEST) for task in tasks]
        labels = torch.stack([top.indices * (top.values > 0) for top in best], 2)
        probabilities = torch.stack([top.values for top in best], 2)
        choices = torch.stack([tag_sets, (heads + 1) * ~is_root, relation_scores.argmax(-1)], -1).transpose(0, 1)
        return ([self.analysed(*pair) for pair in zip(sentences, choices.tolist())],
                labels.transpose(0, 1).flatten(0, 1).short(), probabilities.transpose(0, 1).flatten(0, 1).half())

    def analysed(self, sentence: Sentence, choices: list[list[int]]) -> Sentence:
        words = []
        for word, (tag_set, head, relation) in zip(sentence, choices):
            upos, *feats = self.data.tag_sets[tag_set]
            # A lemma holds only for the part of speech that it was chosen with.
            words.append(word._replace(lemma=word.lemma if word.upos == upos else "_", upos=upos,
                                       feats="|".join(feats) or "_", head=head, relation=self.data.relations[relation]))
        return words
