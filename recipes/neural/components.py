"""Reducing the teacher's wide vectors to their principal components."""

from typing import NamedTuple

import torch
from torch import Tensor


class Components(NamedTuple):
    mean: Tensor
    axes: Tensor

    @staticmethod
    def of(sample: Tensor, size: int, whitening: float) -> "Components":
        """The results have a variance of 1 overall; at a `whitening` of 0.5 each one has."""
        # A few dimensions of pretrained encoders are far larger than the rest.
        mean, spread = sample.mean(0), sample.std(0) + 1e-6
        sample = (sample - mean) / spread
        strengths, directions = torch.linalg.eigh(sample.T @ sample / len(sample))
        axes = (directions / strengths.clamp(min=1e-3) ** whitening)[:, -size:]
        axes = axes / (sample @ axes).std() / spread[:, None]
        return Components(mean, torch.nn.functional.pad(axes, (0, size - axes.shape[1])))

    def reduce(self, vectors: Tensor) -> Tensor:
        return (vectors - self.mean) @ self.axes
