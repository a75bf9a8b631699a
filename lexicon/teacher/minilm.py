"""The pretrained encoder all-MiniLM-L6-v2, read from the ONNX file in its Maven artifact."""
import json
import re
import unicodedata
import zipfile
from pathlib import Path

import onnx
import onnx.numpy_helper
import torch
from torch import Tensor, nn
from torch.nn import functional

WIDTH = 384
LAYERS = 6
HEADS = 12
MAX_PIECES_OF_A_WORD = 6


class WordPieces:
    """BERT's uncased tokeniser: the longest known piece, from left to right."""

    def __init__(self, jar: Path) -> None:
        with zipfile.ZipFile(jar) as archive:
            self.ids: dict[str, int] = json.loads(archive.read("all-minilm-l6-v2-tokenizer.json"))["model"]["vocab"]
        self.cache: dict[str, list[int]] = {}

    def of(self, form: str) -> list[int]:
        if form not in self.cache:
            plain = "".join(c for c in unicodedata.normalize("NFD", form.lower()) if not unicodedata.combining(c))
            pieces = [piece for run in re.findall(r"[^\W_]+|\S", plain) for piece in self._split(run)]
            if len(pieces) > MAX_PIECES_OF_A_WORD:
                pieces = pieces[:MAX_PIECES_OF_A_WORD - 1] + pieces[-1:]
            self.cache[form] = pieces or [self.ids["[UNK]"]]
        return self.cache[form]

    def _split(self, run: str) -> list[int]:
        pieces: list[int] = []
        while run:
            prefix = "##" if pieces else ""
            end = next((end for end in range(len(run), 0, -1) if prefix + run[:end] in self.ids), 0)
            if end == 0:
                return [self.ids["[UNK]"]]
            pieces.append(self.ids[prefix + run[:end]])
            run = run[end:]
        return pieces


def read_weights(jar: Path) -> dict[str, Tensor]:
    """The weights by their BERT names. ONNX leaves a matrix unnamed, so it is found through the bias added to it."""
    with zipfile.ZipFile(jar) as archive:
        graph = onnx.load_from_string(archive.read("all-minilm-l6-v2.onnx")).graph
    weights = {t.name: torch.from_numpy(onnx.numpy_helper.to_array(t).copy()) for t in graph.initializer}
    matrix_of = {n.output[0]: n.input[1] for n in graph.node if n.op_type == "MatMul" and n.input[1] in weights}
    for node in graph.node:
        products = [name for name in node.input if name in matrix_of]
        biases = [name for name in node.input if name.endswith(".bias")]
        if node.op_type == "Add" and products and biases:
            weights[biases[0].removesuffix("bias") + "weight"] = weights[matrix_of[products[0]]].T.contiguous()
    return weights


def _linear(weights: dict[str, Tensor], *names: str) -> nn.Linear:
    matrix = torch.cat([weights[name + ".weight"] for name in names])
    layer = nn.Linear(matrix.shape[1], matrix.shape[0])
    layer.load_state_dict({"weight": matrix, "bias": torch.cat([weights[name + ".bias"] for name in names])})
    return layer


def _norm(weights: dict[str, Tensor], name: str) -> nn.LayerNorm:
    layer = nn.LayerNorm(WIDTH, eps=1e-12)
    layer.load_state_dict({"weight": weights[name + ".weight"], "bias": weights[name + ".bias"]})
    return layer


class Layer(nn.Module):  # type: ignore[misc]
    """One Transformer layer."""

    def __init__(self, weights: dict[str, Tensor], name: str) -> None:
        super().__init__()
        self.attention = _linear(weights, *(f"{name}.attention.self.{part}" for part in ("query", "key", "value")))
        self.attended = _linear(weights, f"{name}.attention.output.dense")
        self.attended_norm = _norm(weights, f"{name}.attention.output.LayerNorm")
        self.expand = _linear(weights, f"{name}.intermediate.dense")
        self.contract = _linear(weights, f"{name}.output.dense")
        self.norm = _norm(weights, f"{name}.output.LayerNorm")
        self.dropout = nn.Dropout(0.05)

    def forward(self, x: Tensor, present: Tensor) -> Tensor:
        """`x` has a row for each true cell of `present`, so that only attention pays for padding."""
        padded = x.new_zeros(*present.shape, 3 * WIDTH)
        padded[present] = self.attention(x)
        query, key, value = padded.view(*present.shape, 3, HEADS, -1).permute(2, 0, 3, 1, 4)
        scores = query @ key.transpose(2, 3) * (WIDTH // HEADS) ** -0.5 - 1e4 * ~present[:, None, None, :]
        mixed = (scores.softmax(-1) @ value).transpose(1, 2)[present].flatten(1)
        x = self.attended_norm(x + self.dropout(self.attended(mixed)))
        return self.norm(x + self.dropout(self.contract(functional.gelu(self.expand(x)))))


class Encoder(nn.Module):  # type: ignore[misc]
    """The six layers, over embeddings that stay frozen."""

    def __init__(self, jar: Path) -> None:
        super().__init__()
        weights = read_weights(jar)
        self.pieces = weights["embeddings.word_embeddings.weight"]
        self.positions = (weights["embeddings.position_embeddings.weight"]
                          + weights["embeddings.token_type_embeddings.weight"][0])
        self.norm = _norm(weights, "embeddings.LayerNorm")
        self.layers = nn.ModuleList(Layer(weights, f"encoder.layer.{i}") for i in range(LAYERS))

    def forward(self, pieces: Tensor) -> list[Tensor]:
        """The output of each layer, with a row for each piece that is not padding."""
        present = pieces != 0
        x = self.norm((self.pieces[pieces] + self.positions[:pieces.shape[1]])[present])
        outputs = []
        for layer in self.layers:
            x = layer(x, present)
            outputs.append(x)
        return outputs
