"""The frozen RoBERTa encoder of spaCy's `en_core_web_trf`, with 8-bit products. The rest of that package is unused."""
import io
import re
from pathlib import Path
from typing import Optional

import msgpack
import torch
from torch import Tensor
from torch.nn import functional

WIDTH = 768
HEADS = 12
GROUPS = 3
LAYERS_PER_GROUP = 3
FIRST_POSITION = 2
MAX_PIECES = 8
CLINGS_TO_PREVIOUS = re.compile(r"[.,;:!?)\]%”’/-]+|(?i:n['’]t|['’](s|m|d|re|ve|ll)?)")
CLINGS_TO_NEXT = re.compile(r"[(\[$“‘/-]")
PRETOKEN = re.compile(r"'s|'t|'re|'ve|'m|'ll|'d| ?[^\W\d_]+| ?\d+| ?(?:[^\s\w]|_)+")


class Pieces:
    """RoBERTa's byte-pair encoding."""

    def __init__(self, merges: list[list[str]], ids: dict[str, int]) -> None:
        self.ranks = {(left, right): rank for rank, (left, right) in enumerate(merges)}
        self.ids = ids
        printable = [*range(33, 127), *range(161, 173), *range(174, 256)]
        others = [byte for byte in range(256) if byte not in printable]
        self.letters = {byte: chr(byte) for byte in printable} | {byte: chr(256 + i) for i, byte in enumerate(others)}
        self.known: dict[str, list[int]] = {}

    def of(self, text: str) -> list[int]:
        if text not in self.known:
            pieces = [self.ids[piece] for part in PRETOKEN.findall(text) for piece in self.merged(part)]
            self.known[text] = pieces[:MAX_PIECES] or [self.ids["<unk>"]]
        return self.known[text]

    def merged(self, text: str) -> list[str]:
        parts = [self.letters[byte] for byte in text.encode("utf-8", "replace")]
        while pairs := [(self.ranks[pair], i) for i, pair in enumerate(zip(parts, parts[1:])) if pair in self.ranks]:
            _, at = min(pairs)
            parts[at:at + 2] = [parts[at] + parts[at + 1]]
        return parts

    def of_words(self, forms: list[str]) -> list[list[int]]:
        """The pieces of each word, with spaces where running text would have them."""
        return [self.of(form if not before or CLINGS_TO_NEXT.fullmatch(before) or CLINGS_TO_PREVIOUS.fullmatch(form)
                        else " " + form) for before, form in zip(["", *forms], forms)]


class Linear:
    """A linear layer with a scale for each input row and each output column.

    A few input channels are far larger than the rest. The first batch shows which, and half of their excess moves into
    the weights (SmoothQuant; Xiao and others 2023).
    """

    def __init__(self, weight: Tensor, bias: Tensor) -> None:
        self.weight = weight
        self.bias = bias
        self.smoothing: Optional[Tensor] = None
        self.scales = torch.ones(len(bias))
        self.zero_points = torch.zeros(len(bias), dtype=torch.long)

    def quantise(self, sample: Tensor) -> Tensor:
        smoothing = (self.weight.abs().amax(0) / sample.abs().amax(0).clamp(min=0.5)).sqrt()
        weight = self.weight / smoothing
        self.scales = weight.abs().amax(1) / 127
        self.weight = torch.ops.onednn.qlinear_prepack((weight / self.scales[:, None]).round().to(torch.int8), None)
        return smoothing

    def __call__(self, x: Tensor) -> Tensor:
        if self.smoothing is None:
            self.smoothing = self.quantise(x)
        x = x * self.smoothing
        step = x.abs().amax(1, keepdim=True) / 127
        unsigned = x.mul_(1 / step).add_(128.5).to(torch.int32).to(torch.uint8)
        product = torch.ops.onednn.qlinear_pointwise(unsigned, 1.0, 128, self.weight, self.scales, self.zero_points,
                                                     None, 1.0, 0, torch.float32, "none", [], "")
        return product.mul_(step).add_(self.bias)


def attend(projected: Tensor) -> Tensor:
    """Self-attention within one sentence."""
    queries, keys, values = projected.view(-1, 3, HEADS, WIDTH // HEADS).permute(1, 2, 0, 3)
    shares = torch.bmm(queries, keys.transpose(1, 2)).mul_((WIDTH // HEADS) ** -0.5).softmax(-1)
    return torch.bmm(shares, values).transpose(0, 1).reshape(-1, WIDTH)


class Encoder:
    """The lower nine of the twelve layers, which hold the syntax."""

    def __init__(self, package: Path) -> None:
        model = msgpack.unpackb(next(package.rglob("transformer/model")).read_bytes())
        encoding = msgpack.unpackb(next(filter(None, (node.get("byte_bpe_processor") for node in model["attrs"]))))
        self.pieces = Pieces(encoding["merges"], encoding["vocab"])
        state = torch.load(io.BytesIO(msgpack.unpackb(model["shims"][-1][0])["state"]))
        self.weights = {name.removeprefix("curated_encoder."): values for name, values in state.items()}
        self.table = self.weights["embeddings.inner.word_embeddings.weight"]
        self.layers = [[Linear(*(self.weights[f"layers.{layer}.{part}.{kind}"] for kind in ("weight", "bias")))
                        for part in ("mha.input", "mha.output", "ffn.intermediate", "ffn.output")]
                       for layer in range(GROUPS * LAYERS_PER_GROUP)]

    def normalised(self, x: Tensor, name: str) -> Tensor:
        return functional.layer_norm(x, [WIDTH], self.weights[f"{name}.weight"], self.weights[f"{name}.bias"])

    def layer(self, number: int, x: Tensor, lengths: list[int]) -> Tensor:
        projection, output, widening, narrowing = self.layers[number]
        attended = torch.cat([attend(rows) for rows in projection(x).split(lengths)])
        x = self.normalised(output(attended).add_(x), f"layers.{number}.attn_output_layernorm")
        return self.normalised(narrowing(functional.gelu(widening(x))).add_(x), f"layers.{number}.ffn_output_layernorm")

    @torch.no_grad()  # type: ignore[misc]
    def encode(self, sentences: list[list[str]]) -> Tensor:
        """For each word and each group of layers, the mean state of its first and last piece."""
        ids: list[int] = []
        lengths, first, last = [], [], []
        for forms in sentences:
            start = len(ids)
            ids.append(self.pieces.ids["<s>"])
            for pieces in self.pieces.of_words(forms):
                first.append(len(ids))
                ids += pieces
                last.append(len(ids) - 1)
            ids.append(self.pieces.ids["</s>"])
            lengths.append(len(ids) - start)
        positions = torch.cat([torch.arange(length) for length in lengths]) + FIRST_POSITION
        x = self.normalised(self.table[ids] + self.weights["embeddings.inner.position_embeddings.weight"][positions]
                            + self.weights["embeddings.inner.token_type_embeddings.weight"],
                            "embeddings.inner.layer_norm")
        groups = torch.zeros(GROUPS, len(ids), WIDTH)
        for number in range(len(self.layers)):
            x = self.layer(number, x, lengths)
            groups[number // LAYERS_PER_GROUP] += x
        return ((groups[:, first] + groups[:, last]) / (2 * LAYERS_PER_GROUP)).transpose(0, 1).bfloat16()
