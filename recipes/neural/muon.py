"""The Muon optimiser. PyTorch's own works in bfloat16, which many processors do 50 times slower."""

from collections.abc import Callable, Iterable
from typing import Any

import torch
from torch import Tensor

from .training import has_fast_bfloat16

MOMENTUM, WEIGHT_DECAY = 0.95, 0.08
# The Newton-Schulz polynomial of Jordan and others, and how often it is applied.
LINEAR, CUBIC, QUINTIC, ROUNDS = 3.4445, -4.775, 2.0315, 4
# About the root mean square of Adam's updates, so that both take the same learning rates.
UPDATE_SIZE = 0.2


def orthogonalised(matrix: Tensor) -> Tensor:
    """Brings the singular values near 1."""
    if len(matrix) > matrix.shape[1]:
        return orthogonalised(matrix.T).T
    matrix = matrix / matrix.norm().clamp(min=1e-7)
    matrix = matrix.bfloat16() if has_fast_bfloat16() else matrix
    for _ in range(ROUNDS):
        gram = matrix @ matrix.T
        matrix = matrix.addmm(
            gram.addmm(gram, gram, beta=CUBIC, alpha=QUINTIC), matrix, beta=LINEAR
        )
    return matrix


class Muon(torch.optim.Optimizer):
    def __init__(self, matrices: Iterable[Tensor], rate: float) -> None:
        super().__init__(matrices, {"lr": rate})

    @torch.no_grad()
    def step(self, closure: Callable[[], float] | None = None) -> Any:
        for group in self.param_groups:
            for matrix in group["params"]:
                mean = self.state[matrix].setdefault("mean", torch.zeros_like(matrix))
                mean.lerp_(matrix.grad, 1 - MOMENTUM)
                update = orthogonalised(matrix.grad.lerp(mean, MOMENTUM))
                size = group["lr"] * UPDATE_SIZE * max(matrix.shape) ** 0.5
                matrix.mul_(1 - group["lr"] * WEIGHT_DECAY).sub_(update, alpha=size)
