"""Turns word vectors, which mostly tell topics apart, into guesses at how each word is used."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Vectors = NDArray[np.float32]

HIDDEN_UNITS = 1500
RIDGE = 3.0
LEAST_USES = 100
ENDINGS = 120
# A rarer word is guessed without its own uses, so that in training it looks like an unseen one.
WELL_KNOWN = 10


def uses(treebank: Path) -> Iterator[tuple[str, list[str]]]:
    """Each word of the treebank with its tags, its relation, and those of its dependents."""
    for block in treebank.read_text("utf-8").split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n")]
        words = {row[0]: row for row in rows if row[0].isdigit()}
        found = {i: [row[3], f"tag {row[4]}", f"as {row[7]}"] for i, row in words.items()}
        for row in words.values():
            if head := words.get(row[6]):
                found[head[0]].append(f"has {row[7]}")
                if row[7] in ("case", "mark") and head[6] in words:
                    found[head[0]].append(f"after {row[1].lower()}")
                    found[head[6]].append(f"takes {row[1].lower()}")
        yield from ((words[i][1].lower(), sorted(set(found[i]))) for i in words)


def hidden_layer(words: list[str], vectors: Vectors) -> Vectors:
    """The vectors and endings, with random features of both so that a linear map can bend."""
    endings = Counter(word[-length:] for word in words for length in (1, 2, 3))
    common = [ending for ending, _ in endings.most_common(ENDINGS)]
    spelling = np.array([[word.endswith(e) for e in common] for word in words], dtype=np.float32)
    plain = np.hstack([vectors, 0.25 * spelling, np.ones((len(words), 1), np.float32) / 2])
    mixing = np.random.RandomState(1).randn(plain.shape[1], HIDDEN_UNITS).astype(np.float32)
    return np.hstack([2 * plain, np.maximum(plain @ mixing, 0) * np.float32(0.15)])


def guessed_uses(words: list[str], vectors: Vectors, treebank: Path) -> Vectors:
    """Ridge regression from each word's vector to the roots of its shares of each use."""
    counts: Counter[str] = Counter()
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    for word, found in uses(treebank):
        counts[word] += 1
        seen[word].update(found)
    totals = Counter(use for found in seen.values() for use in found.elements())
    kinds = sorted(use for use, total in totals.items() if total >= LEAST_USES)
    known = [index for index, word in enumerate(words) if word in counts]
    times = np.array([[counts[words[index]]] for index in known], dtype=np.float64)
    shares = np.array([[seen[words[index]][use] for use in kinds] for index in known]) / times
    targets, weights = np.sqrt(shares), np.sqrt(np.minimum(times, 2 * WELL_KNOWN))

    hidden = hidden_layer(words, vectors)
    inputs = hidden[known].astype(np.float64)
    inverse = np.linalg.inv(inputs.T @ (weights * inputs) + RIDGE * np.eye(inputs.shape[1]))
    guesses = hidden @ (inverse @ (inputs.T @ (weights * targets))).astype(np.float32)
    leverage = weights * ((inputs @ inverse) * inputs).sum(axis=1, keepdims=True)
    left_out = (guesses[known] - leverage * targets) / (1 - leverage)
    guesses[known] = np.where(times < WELL_KNOWN, left_out, (guesses[known] + targets) / 2)
    return np.maximum(guesses, 0)
