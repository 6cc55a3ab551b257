"""Choosing the raw sentences that the teacher will label."""

import gzip
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from .command import Arcstep

MOST_WORDS = 60

Words = list[str]


def letters(words: Iterable[str]) -> str:
    """Equal for sentences that differ only in case, spacing or punctuation."""
    return "".join(filter(str.isalnum, "".join(words))).casefold()


def split(folders: Sequence[Path], arcstep: Arcstep, stages: Path) -> list[list[Words]]:
    """Each file's sentences, in the words that the finished model will find."""
    paths = [path for folder in folders for path in sorted(folder.iterdir())]
    paths = [path for path in paths if path.name.endswith((".txt", ".txt.gz"))]
    if not paths:
        raise SystemExit(f"error: no .txt or .txt.gz file is in {', '.join(map(str, folders))}")
    files = []
    for path in paths:
        text = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        lines = arcstep.output("network", "split", stages, text=text).split("\n")
        files.append([line.split("\t") for line in lines if line])
    return files


def in_order_of_use(files: Sequence[Sequence[Words]], held_out: set[str]) -> Iterator[Words]:
    """Shuffles the files together, each with a share of the words by the square root of its size.

    So a small file of a rare kind is used up long before a large one.
    """
    random = np.random.default_rng(0)
    timed: list[tuple[float, Words]] = []
    for sentences in files:
        shuffled = [sentences[index] for index in random.permutation(len(sentences))]
        read = np.cumsum([len(words) for words in shuffled])
        timed += zip((read / np.sqrt(read[-1:])).tolist(), shuffled, strict=True)
    seen = {"", *held_out}
    for _, words in sorted(timed, key=lambda entry: entry[0]):
        if len(words) <= MOST_WORDS and (key := letters(words)) not in seen:
            seen.add(key)
            yield words
