"""What a network should predict: a few classes a word, each with its probability."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from .treebank import UNKNOWN, Inventory, Sentence

KEPT = 4
TAG, HEAD, LABEL = range(3)
# A hint is a summary of the teacher's hidden state, in bytes with this step.
HINT_SIZE, HINT_STEP = 96, 1 / 16


@dataclass(frozen=True)
class Example:
    forms: list[str]
    # Words × (tag, head, label) × KEPT, likeliest first. The labels are for the first head.
    classes: NDArray[np.int16]
    # All zero where nothing is known.
    chances: NDArray[np.float16]
    # Words × HINT_SIZE, all zero where the teacher was not asked.
    hints: NDArray[np.int8]


def gold_examples(sentences: Sequence[Sentence], inventory: Inventory) -> list[Example]:
    tags = {tag: index for index, tag in enumerate(inventory.tags)}
    labels = {label: index for index, label in enumerate(inventory.labels)}
    examples = []
    for sentence in sentences:
        right = np.array(
            [
                (tags.get(tag, UNKNOWN), head, UNKNOWN if head < 0 else labels.get(label, UNKNOWN))
                for tag, head, label in zip(
                    sentence.tags, sentence.heads, sentence.labels, strict=True
                )
            ]
        )
        classes = np.zeros((len(right), 3, KEPT), np.int16)
        chances = np.zeros(classes.shape, np.float16)
        classes[..., 0], chances[..., 0] = right.clip(min=0), right >= 0
        hints = np.zeros((len(right), HINT_SIZE), np.int8)
        examples.append(Example(sentence.forms, classes, chances, hints))
    return examples


def pad(arrays: Sequence[NDArray[np.generic]], start: int = 0) -> Tensor:
    """Stacks arrays of different lengths, with `start` zeros before each."""
    first = arrays[0]
    shape = (len(arrays), start + max(map(len, arrays)), *first.shape[1:])
    stacked = np.zeros(shape, first.dtype)
    for row, array in zip(stacked, arrays, strict=True):
        row[start : start + len(array)] = array
    return torch.from_numpy(stacked)


@dataclass(frozen=True)
class Targets:
    """A batch of examples. Place 0 is ROOT, which has no target."""

    classes: Tensor
    chances: Tensor
    hints: Tensor

    @staticmethod
    def of(examples: Sequence[Example]) -> "Targets":
        return Targets(
            pad([example.classes for example in examples], 1).long(),
            pad([example.chances for example in examples], 1).float(),
            pad([example.hints for example in examples], 1) * HINT_STEP,
        )

    @property
    def heads(self) -> Tensor:
        return self.classes[:, :, HEAD, 0]

    def cross_entropy(self, kind: int, logits: Tensor) -> Tensor:
        chosen = logits.float().log_softmax(-1).gather(-1, self.classes[:, :, kind])
        return -(chosen * self.chances[:, :, kind]).sum()

    def hint_error(self, guesses: Tensor) -> Tensor:
        return ((guesses.float() - self.hints).square().mean(-1) * self.hints.any(-1)).sum()


def batches(
    lengths: Sequence[int], size: int, random: np.random.Generator, one_length: bool = False
) -> list[list[int]]:
    """Groups indices of like length, so that each group pads to at most `size`."""
    groups: list[list[int]] = [[]]
    for index in np.lexsort((random.random(len(lengths)), np.array(lengths))).tolist():
        last = groups[-1]
        differs = one_length and last and lengths[last[0]] != lengths[index]
        if differs or (len(last) + 1) * lengths[index] > size:
            groups.append([])
        groups[-1].append(index)
    return [groups[index] for index in random.permutation(len(groups)) if groups[index]]
