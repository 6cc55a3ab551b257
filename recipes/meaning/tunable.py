"""The lexicons' vectors and rarities as parameters, and the measures that depend on them."""

from collections.abc import Callable
from typing import Any, NamedTuple

import torch
from torch import Tensor, nn
from torch.nn.functional import normalize

# Chosen on dev.
VECTOR_RATE, RARITY_RATE = 0.002, 0.0015
LEAST_RARITY = 0.1


def unit(vectors: Tensor) -> Tensor:
    return normalize(vectors, dim=-1, eps=1e-3)


def table(values: Tensor) -> nn.Embedding:
    embedding = nn.Embedding(len(values), values.shape[1], sparse=True)
    embedding.weight.data.copy_(values)
    return embedding


def padded(rows: list[list[Any]], length: int, filler: Any) -> Tensor:
    return torch.tensor([(row + [filler] * length)[:length] for row in rows])


class Terms(NamedTuple):
    """The words of some sentences, with two measures of `src/semantics/features/further.rs`."""

    vectors: Tensor
    weights: Tensor

    def mean(self) -> Tensor:
        return unit((self.vectors * self.weights[..., None]).sum(dim=1))

    def covered_by(self, other: "Terms") -> Tensor:
        cosines = self.vectors @ other.vectors.mT * (other.weights > 0)[:, None]
        nearest = cosines.amax(dim=2).clamp(min=0)
        return (nearest * self.weights).sum(dim=1) / self.weights.sum(dim=1).clamp(min=1e-3)

    def measures(self, other: "Terms") -> Tensor:
        """`meanVectors` and `nearestVectors`."""
        a, b = self.covered_by(other), other.covered_by(self)
        return torch.stack([(self.mean() * other.mean()).sum(dim=1), 2 * a * b / (a + b + 1e-3)])


class Words(nn.Module):
    """What is tuned: the English vectors, which Japanese words reach by glosses, and rarities."""

    def __init__(self, lexicons: dict[str, Any], vectors: Tensor) -> None:
        super().__init__()
        self.vectors = table(unit(vectors))
        self.rarities = nn.ModuleDict()
        for language, lexicon in lexicons.items():
            rarities = [[entry["rarity"] / 255] for entry in lexicon["entries"]]
            self.rarities[language] = table(torch.tensor(rarities))
        glosses = [entry["glosses"] for entry in lexicons["ja"]["entries"]]
        self.glosses = padded(glosses, max(map(len, glosses)), [0, 0])

    def forward(self, language: str, sentences: Tensor) -> Terms:
        words = sentences.clamp(min=0)
        if language == "ja":
            glosses = self.glosses[words]
            vectors = (unit(self.vectors(glosses[..., 0])) * glosses[..., 1:]).sum(dim=2)
        else:
            vectors = self.vectors(words)
        weights = self.rarities[language](words)[..., 0] ** 2 * (sentences >= 0)
        return Terms(unit(vectors), weights)

    def learn(self, steps: int, loss: Callable[["Words"], Tensor]) -> None:
        groups = [(self.vectors, VECTOR_RATE), (self.rarities, RARITY_RATE)]
        optimiser = torch.optim.SparseAdam([{"params": g.parameters(), "lr": r} for g, r in groups])
        schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1, 0, steps)
        for _ in range(steps):
            optimiser.zero_grad()
            torch.autograd.backward(loss(self))
            optimiser.step()
            schedule.step()
            for rarities in self.rarities.parameters():
                rarities.data.clamp_(LEAST_RARITY, 1)
