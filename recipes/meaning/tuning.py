"""Tunes the word vectors and weights, so that a sentence's mean vector tells what it means.

They first learn which sentences an encoder finds alike, and then the benchmark's training ratings.
The result goes to WORK_DIR/all. WORK_DIR/fold-N leaves out that fold's ratings, for `tool.rs`.
"""

import argparse
import copy
import csv
import json
import zlib
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import cross_entropy

from . import parallel, pretrained
from .lexicons import Json, nibbles
from .tunable import Words, padded

FOLDS = 3
MOST_WORDS = 20
# Cosines are multiplied by this before a softmax.
SHARPNESS = 10
RATING_WEIGHT = 100

Texts = list[tuple[str, str]]


def write(words: Words, lexicons: dict[str, Json], folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    vectors = words.vectors.weight.detach().numpy()
    for entry, vector in zip(lexicons["en"]["entries"], vectors, strict=True):
        entry["vector"] = nibbles(vector)
    for language, lexicon in lexicons.items():
        rarities = words.rarities.get_parameter(f"{language}.weight").ravel().tolist()
        for entry, rarity in zip(lexicon["entries"], rarities, strict=True):
            entry["rarity"] = round(255 * rarity)
        (folder / f"lexicon-{language}.json").write_text(json.dumps(lexicon))


class Sentences:
    """Translations as the numbers of their words, and what the encoder gives for the English."""

    def __init__(self, texts: Texts, lexicons: dict[str, Json], cache: Path) -> None:
        numbers = {
            language: {entry["word"]: number for number, entry in enumerate(lexicon["entries"])}
            for language, lexicon in lexicons.items()
        }
        numbers["en"] = dict(lexicons["en"]["inflections"]) | numbers["en"]
        sides = zip(*parallel.content_words(texts, lambda word: word), strict=True)
        self.words = {}
        for language, side in zip(["ja", "en"], sides, strict=True):
            known = numbers[language]
            rows = [[known[word] for word in words if word in known] for words in side]
            self.words[language] = padded(rows, MOST_WORDS, -1)
        english = [text for _, text in texts]
        path = cache / f"encoded-{zlib.crc32(repr([pretrained.ENCODER, english]).encode()):08x}.npy"
        if not path.exists():
            np.save(path, pretrained.encoded(english))
        self.encoded = torch.tensor(np.load(path))

    def encoder_loss(self, words: Words, rows: Tensor) -> Tensor:
        """A sentence in either language should pick the English ones that the encoder picks."""
        wanted = (SHARPNESS * self.encoded[rows] @ self.encoded[rows].T).softmax(dim=1)
        means = {name: words(name, side[rows]).mean() for name, side in self.words.items()}
        scores = SHARPNESS * torch.cat(list(means.values())) @ means["en"].T
        return cross_entropy(scores, wanted.repeat(len(means), 1), reduction="sum")

    def rating_loss(self, words: Words, pairs: Tensor, ratings: Tensor) -> Tensor:
        """Pair n is the sentences 2n and 2n + 1. Ratings of 0 to 5 ask for .25 to .95."""
        measures = [
            words(language, side[2 * pairs]).measures(words(language, side[2 * pairs + 1]))
            for language, side in self.words.items()
        ]
        return (torch.stack(measures) - (0.25 + 0.14 * ratings[pairs])).square().sum()


def benchmark(data: Path) -> tuple[Texts, Tensor]:
    """The training part's sentences, pair after pair, and its ratings."""
    files = [(data / f"sts/stsb-{side}-train.csv").read_text("utf-8") for side in ["ja", "en"]]
    rows = list(zip(*(csv.reader(file.splitlines()) for file in files), strict=True))
    texts = [(japanese[at], english[at]) for japanese, english in rows for at in range(2)]
    return texts, torch.tensor([float(english[2]) for _, english in rows])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="DATA_DIR", type=Path, help="holds sts/ and text/")
    parser.add_argument("work", metavar="WORK_DIR", type=Path, help="holds untuned-*.json")
    args = parser.parse_args()
    torch.set_num_threads(1)
    torch.manual_seed(0)
    work: Path = args.work
    lexicons = {it: json.loads((work / f"untuned-{it}.json").read_text()) for it in ["en", "ja"]}
    rated, ratings = benchmark(args.data)
    texts = rated + list(parallel.sentences(args.data, parallel.TANAKA))
    sentences = Sentences(texts, lexicons, work / "cache")

    taught = Words(lexicons, torch.tensor(np.load(work / "untuned.npy")))
    taught.learn(500, lambda words: sentences.encoder_loss(words, torch.randint(len(texts), [256])))

    def tune(pairs: Tensor, folder: str) -> None:
        def loss(words: Words) -> Tensor:
            rating = sentences.rating_loss(words, pairs[torch.randint(len(pairs), [32])], ratings)
            encoder = sentences.encoder_loss(words, torch.randint(len(rated), [64]))
            return RATING_WEIGHT * rating + encoder

        words = copy.deepcopy(taught)
        words.learn(500, loss)
        write(words, lexicons, work / folder)

    pairs = torch.arange(len(ratings))
    tune(pairs, "all")
    for fold in range(FOLDS):
        tune(pairs[pairs % FOLDS != fold], f"fold-{fold}")


if __name__ == "__main__":
    main()
