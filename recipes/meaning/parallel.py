"""What parallel sentences tell: bilingual vectors, and which words translate each other."""

import gzip
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, zip_longest
from pathlib import Path

import fugashi
import numpy as np
import unidic_lite
from numpy.typing import NDArray
from scipy import sparse
from sklearn.utils.extmath import randomized_svd

from .edict import fold

TANAKA = "tanaka.ja-en.tsv.gz"
# The Kyoto articles are long and narrow in topic, so only a sample of short sentences is read.
TEXTS = {TANAKA: 1, "kyoto-wiki.ja-en.tsv.gz": 2}
MOST_WORDS = 30
FUNCTION_WORDS = ("助詞", "助動詞", "補助記号", "空白", "記号")
ENGLISH_FUNCTION_WORDS = frozenset(
    "a an the of to in on at for by with from as and or is are was were be been it s t that".split()
)
WINDOW = 10
LEAST_COUNT = 8
DIMENSIONS = 48
SEED = 1

Pair = tuple[list[str], list[str]]
"""The content words of a Japanese sentence and of its translation."""
Word = tuple[str, str]
"""A language and a word of it."""


def sentences(data: Path, name: str) -> Iterator[tuple[str, str]]:
    """The Japanese and the English."""
    with gzip.open(data / "text" / name, "rt", encoding="utf-8") as lines:
        for number, line in enumerate(lines):
            japanese, _, english = line.partition("\t")
            if number % TEXTS[name] == 0 and english.count(" ") < MOST_WORDS:
                yield japanese, english


def content_words(
    texts: Iterable[tuple[str, str]], lemma: Callable[[str], str | None]
) -> Iterator[Pair]:
    dictionary = Path(unidic_lite.DICDIR).as_posix()
    tagger = fugashi.GenericTagger(f'-d "{dictionary}" -r "{dictionary}/mecabrc"')
    for japanese, english in texts:
        nodes = tagger(japanese.replace(" ", ""))
        analyses = [node.feature_raw.split(",") for node in nodes if not node.is_unk]
        words = re.findall(r"[a-z]+", english.lower())
        lemmas = (lemma(word) for word in words if word not in ENGLISH_FUNCTION_WORDS)
        yield (
            [fold(fields[10]) for fields in analyses if fields[0] not in FUNCTION_WORDS],
            list(filter(None, lemmas)),
        )


def read(data: Path, lemma: Callable[[str], str | None]) -> Iterator[Pair]:
    return content_words(chain.from_iterable(sentences(data, name) for name in TEXTS), lemma)


def interleaved(pair: Pair) -> list[Word]:
    """Figure 4.8 of the thesis: a word of each language in turn."""
    japanese, english = pair
    turns = zip_longest((("en", word) for word in english), (("ja", word) for word in japanese))
    return list(filter(None, chain.from_iterable(turns)))


def bilingual_vectors(pairs: list[Pair]) -> dict[Word, NDArray[np.float32]]:
    return word_vectors([interleaved(pair) for pair in pairs])


def word_vectors(sentences: list[list[Word]]) -> dict[Word, NDArray[np.float32]]:
    """Positive PMI within a window, reduced by SVD."""
    counts = Counter(chain.from_iterable(sentences))
    words = [word for word, count in counts.most_common() if count >= LEAST_COUNT]
    numbers = {word: number for number, word in enumerate(words)}
    gap = [-1] * WINDOW
    numbered = ([numbers[word] for word in each if word in numbers] + gap for each in sentences)
    text = np.fromiter(chain.from_iterable(numbered), np.int32)
    together = sparse.csr_array((len(words), len(words)), dtype=np.float32)
    for distance in range(1, WINDOW + 1):
        left, right = text[:-distance], text[distance:]
        both = (left >= 0) & (right >= 0)
        ones = np.ones(both.sum(), np.float32)
        together += sparse.csr_array((ones, (left[both], right[both])), together.shape)
    cells = (together + together.T).tocoo()
    totals = cells.sum(axis=1)
    contexts = totals**0.75 / (totals**0.75).sum()
    cells.data = np.log(cells.data / totals[cells.row] / contexts[cells.col]).clip(0)
    cells.eliminate_zeros()
    basis, strengths, _ = randomized_svd(cells.tocsr(), DIMENSIONS, n_iter=3, random_state=SEED)
    vectors = basis * np.sqrt(strengths)
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True).clip(1e-9)
    return dict(zip(words, vectors - vectors.mean(axis=0)))


def translations(pairs: list[Pair]) -> dict[str, dict[str, float]]:
    """Dice's coefficient of a Japanese and an English word, discounted when they seldom meet."""

    def incidence(side: int) -> tuple[list[str], sparse.csr_array]:
        numbers: dict[str, int] = {}
        rows = [{numbers.setdefault(word, len(numbers)) for word in pair[side]} for pair in pairs]
        columns = np.fromiter(chain.from_iterable(rows), np.int32)
        starts = np.cumsum([0, *map(len, rows)])
        return list(numbers), sparse.csr_array((np.ones(len(columns)), columns, starts))

    (japanese, left), (english, right) = incidence(0), incidence(1)
    cells = (left.T @ right).tocoo()
    dice = 2 * cells.data / (left.sum(axis=0)[cells.row] + right.sum(axis=0)[cells.col] + 10)
    kept = (dice > 0.02) & (cells.data > 1)
    table: dict[str, dict[str, float]] = {}
    for row, column, value in zip(cells.row[kept], cells.col[kept], dice[kept]):
        table.setdefault(japanese[row], {})[english[column]] = value
    return table
