"""The bidirectional LSTM of fsig's `BiLstm`, in bfloat16. A cell's input gate is coupled with its forget gate."""
from typing import Any, Callable

import torch
from torch import Tensor, nn

GATES = 3
HALF = torch.tensor(0.5, dtype=torch.bfloat16)

Dropout = Callable[[Tensor], Tensor]


class Cells(torch.autograd.Function):  # type: ignore[misc]
    """Both cells of a layer. Arrays go by direction, step and sentence; autograd is three times slower than this."""

    @staticmethod
    def forward(context: Any, sums: Tensor, recurrent: Tensor, threshold: float, sparsity: float) -> Tensor:
        _, steps, sentences, width = sums.shape
        hidden = width // GATES
        gates = sums.clone()
        memories = sums.new_zeros(2, steps + 1, sentences, hidden)
        states = torch.zeros_like(memories)
        for step, gate in enumerate(gates.unbind(1)):
            if step:
                gate[0].addmm_(states[0, step], recurrent[0])
                gate[1].addmm_(states[1, step], recurrent[1])
            forget, output = torch.add(HALF, gate.tanh_()[..., :2 * hidden], alpha=0.5).chunk(2, -1)
            memory = torch.lerp(gate[..., 2 * hidden:], memories[:, step], forget, out=memories[:, step + 1])
            torch.hardshrink(output * memory, threshold, out=states[:, step + 1])
        context.save_for_backward(gates, memories, states, recurrent)
        context.sparsity = sparsity
        return states[:, 1:]

    @staticmethod
    def backward(context: Any, of_states: Tensor) -> tuple[Tensor, Tensor, None, None]:
        """The gradient passes straight through the threshold, and includes that of an L1 penalty on the states."""
        gates, memories, states, recurrent = context.saved_tensors
        hidden = states.shape[-1]
        forget, output = torch.add(HALF, gates[..., :2 * hidden], alpha=0.5).chunk(2, -1)
        of_sums = torch.cat([(memories[:, :-1] - gates[..., 2 * hidden:]).mul_(0.5), memories[:, 1:] * 0.5,
                             1 - forget], -1)
        of_sums -= (gates * gates).mul_(of_sums)
        of_states = torch.add(of_states, states[:, 1:].sign(), alpha=context.sparsity)
        transposed = recurrent.transpose(1, 2).contiguous()
        carried = torch.zeros_like(states[:, 0])
        for step in reversed(range(gates.shape[1])):
            of_state = of_states[:, step]
            of_memory = carried.add_(of_state * output[:, step])
            of_sums[:, step].mul_(torch.cat([of_memory, of_state, of_memory], -1))
            if step:
                of_states[0, step - 1].addmm_(of_sums[0, step], transposed[0])
                of_states[1, step - 1].addmm_(of_sums[1, step], transposed[1])
                carried.mul_(forget[:, step])
        of_recurrent = [states[way, :-1].flatten(0, 1).T @ of_sums[way].flatten(0, 1) for way in range(2)]
        return of_sums, torch.stack(of_recurrent), None, None


class BiLstm(nn.Module):  # type: ignore[misc]
    """Every layer, and the output, reads the word as well as the layer below. Arrays go by position and sentence."""

    def __init__(self, inputs: int, hidden: int, layers: int, outputs: int, threshold: float, sparsity: float) -> None:
        super().__init__()
        self.inputs, self.hidden, self.threshold, self.sparsity = inputs, hidden, threshold, sparsity
        heights = [inputs + hidden] + (layers - 1) * [inputs + 3 * hidden]
        # By direction; the last rows are the recurrent ones.
        self.cells = nn.ParameterList(torch.randn(2, rows, GATES * hidden) * 0.7 * rows ** -0.5 for rows in heights)
        self.biases = nn.Parameter(torch.zeros(layers, 2, GATES * hidden))
        self.biases.data[..., :hidden] = 0.3
        self.output = nn.Parameter(torch.randn(inputs + 2 * hidden, outputs) * 0.5 * (inputs + 2 * hidden) ** -0.5)
        self.output_bias = nn.Parameter(torch.zeros(outputs))

    def forward(self, words: Tensor, dropout: Dropout) -> tuple[Tensor, Tensor]:
        """The outputs, and the states of the top layer."""
        x = top = words
        for cell, bias in zip(self.cells, self.biases.bfloat16()):
            weights, recurrent = cell.bfloat16().split([x.shape[-1], self.hidden], 1)
            sums = torch.stack([nn.functional.linear(x, weights[0].T, bias[0]),
                                nn.functional.linear(x.flip(0), weights[1].T, bias[1])])
            forwards, backwards = Cells.apply(sums, recurrent, self.threshold, self.sparsity).unbind(0)
            top = dropout(torch.cat([forwards, backwards.flip(0)], -1))
            x = torch.cat([words, top], -1)
        return nn.functional.linear(x, self.output.bfloat16().T, self.output_bias.bfloat16()).float(), top

    def arrays(self, name: str) -> dict[str, Tensor]:
        """The matrices of each block, as `fsig train --network` reads them."""
        blocks = [(cell[way, :-self.hidden], cell[way, -self.hidden:], bias[way])
                  for cell, bias in zip(self.cells, self.biases) for way in range(2)]
        blocks.append((self.output, self.output[:0], self.output_bias))
        return {f"{name}.{number}.{part}": matrix for number, (weights, recurrent, bias) in enumerate(blocks)
                for part, matrix in (("bias", bias[None]), ("from_word", weights[:self.inputs]),
                                     ("from_below", weights[self.inputs:]), ("recurrent", recurrent))}
