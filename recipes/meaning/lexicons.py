"""Builds the English and the Japanese lexicon as JSON, and the vectors that `tuning.py` starts from.

The fields are those of `src/format/v1/meaning.rs`. No sentence of the STS benchmark is read.
"""

import argparse
import json
import math
import re
from collections import Counter
from itertools import chain
from pathlib import Path
from typing import Any

from word_lists import Vectors, glove, normalised  # First, since it sets NumPy's threads.

import numpy as np

from . import edict, mapped, parallel, pretrained, treebank, wordnet

ENGLISH_WORDS = 42_000
JAPANESE_WORDS = 125_000
MOST_SENSES = 3
MOST_GLOSSES = 6
COMMON_DIRECTIONS = 2
ENGLISH_CREDIT = (
    "WordNet 3.1 (© Princeton University); GloVe (Pennington, Socher and Manning); the MiniLM "
    "sentence encoder (Reimers, Gurevych and others); lemmas from "
    "UD English EWT; bilingual vectors from NICT's Japanese-English Bilingual Corpus of "
    "Wikipedia's Kyoto Articles and the Tanaka Corpus (Tatoeba); tuned on that and the STS benchmark "
    "(Cer and others) · CC BY-SA 4.0"
)
JAPANESE_CREDIT = "EDICT (Electronic Dictionary Research and Development Group) · CC BY-SA 4.0"

Json = dict[str, Any]


class English:
    """The most frequent English lemmas, and the inflections that stand for them."""

    def __init__(
        self, words: list[str], vectors: Vectors, net: wordnet.WordNet, known: dict[str, str]
    ) -> None:
        self.net, self.known = net, known
        self.ranks = {word: rank for rank, word in enumerate(words)}
        self.ranks.setdefault("i", self.ranks["me"])  # The package has no words of one letter.
        self.vectors = vectors
        plain = [word for word in ["i", *words] if re.fullmatch(r"[a-z][a-z.'-]*|\d{1,2}", word)]
        self.bases = {word: base for word in plain if (base := self.base_of(word))}
        lemmas = dict.fromkeys(self.bases.get(word, word) for word in plain)
        # Past the frequent words, GloVe's are mostly names, which match by spelling anyway.
        listed = (w for n, w in enumerate(lemmas) if n < ENGLISH_WORDS // 2 or w in net.senses)
        self.numbers = {word: n for n, word in zip(range(ENGLISH_WORDS), listed)}

    def base_of(self, word: str) -> str | None:
        if (lemma := self.known.get(word)) in self.ranks:
            return None if lemma == word else lemma
        if word in self.net.senses:
            return None
        return next((base for base in self.net.bases(word) if base in self.ranks), None)

    def lemma(self, word: str) -> str | None:
        base = self.bases.get(word, word)
        return base if base in self.numbers else None

    def numbered(self, words: set[str]) -> list[int]:
        return sorted(self.numbers[word] for word in words if word in self.numbers)

    def forms(self) -> dict[str, list[str]]:
        forms = {word: [word] for word in self.numbers}
        for form, base in self.bases.items():
            forms.get(base, []).append(form)
        return forms

    def rarities(self) -> list[float]:
        """By Zipf's law, from the ranks of a lemma's forms."""
        counts = (sum(1 / (self.ranks[f] + 10) for f in each) for each in self.forms().values())
        return [rarity(0.1 * count) for count in counts]

    def lemma_vectors(self) -> Vectors:
        """The mean over a lemma's forms, less what all words share, drawn toward its synonyms.

        That is blended with the encoder's vector.
        """
        rows = [[self.ranks[form] for form in forms] for forms in self.forms().values()]
        vectors = np.stack([self.vectors[each].mean(axis=0) for each in rows])
        frequent = vectors[:20_000]
        mean = frequent.mean(axis=0)
        common = np.linalg.svd(frequent - mean, full_matrices=False)[2][:COMMON_DIRECTIONS]
        vectors = normalised(vectors - mean - (vectors - mean) @ common.T @ common)
        drawn = vectors.copy()
        for word, number in self.numbers.items():
            if near := self.numbered(self.net.synonyms(word) | self.relatives(word)):
                drawn[number] += 0.7 * vectors[near].mean(axis=0)
        encoded = pretrained.encoded(list(self.numbers))
        return pretrained.blended(encoded, drawn)

    def relatives(self, word: str) -> set[str]:
        return self.net.relatives.get(word, set()) | set(self.net.bases(word))


def rarity(share: float) -> float:
    """From 0 for a word that is all of a text to 1 for one in a million."""
    return min(1, math.log(share) / math.log(1e-6))


def nibbles(vector: Vectors | None) -> list[int]:
    """Four bits a dimension, which keep a vector's direction but not its length."""
    if vector is None:
        return []
    step = 0.335 * np.sqrt((vector**2).mean()).clip(1e-9)
    levels = (np.floor(vector / step) + 8).clip(0, 15).astype(int)
    return (levels[::2] | levels[1::2] << 4).tolist()


def english_lexicon(english: English, bilingual: dict[parallel.Word, Vectors]) -> Json:
    net = english.net
    synsets: dict[wordnet.Synset, int] = {}
    parents: list[int] = []

    def number(synset: wordnet.Synset, below: tuple[wordnet.Synset, ...] = ()) -> int:
        if synset not in synsets:
            parent = net.parents.get(synset)
            # WordNet has a few cycles, which are cut where they close.
            above = number(parent, (*below, synset)) if parent and parent not in below else None
            synsets[synset] = len(parents)
            parents.append(0 if above is None else len(parents) - above)
        return synsets[synset]

    def senses(word: str, parts: str) -> list[int]:
        found = chain.from_iterable(net.senses.get(word, {}).get(pos, []) for pos in parts)
        return [number(synset) for synset in list(found)[:MOST_SENSES]]

    entries = [
        {
            "word": word,
            "rarity": round(255 * rare),
            "bilingual": nibbles(bilingual.get(("en", word))),
            "senses": [senses(word, parts) for parts in ("n", "v", "ar")],
            "relatives": english.numbered(english.relatives(word)),
            "opposites": english.numbered(net.opposites.get(word, set())),
        }
        for word, rare in zip(english.numbers, english.rarities())
    ]
    inflections = [[f, english.numbers[b]] for f, b in english.bases.items() if english.lemma(f)]
    return {"credit": ENGLISH_CREDIT, "entries": entries, "inflections": inflections, "parents": parents}


def japanese_lexicon(
    english: English,
    dictionary: edict.Dictionary,
    pairs: list[parallel.Pair],
    bilingual: dict[parallel.Word, Vectors],
) -> Json:
    counts = Counter(chain.from_iterable(japanese for japanese, _ in pairs))
    total, rarities = counts.total(), english.rarities()
    glosses = dictionary.glosses
    # The parallel text reorders a word's glosses, and adds those of which it is sure.
    for word, found in parallel.translations(pairs).items():
        for gloss, dice in found.items():
            if gloss in glosses[word] or dice > 0.25:
                glosses[word][gloss] += 1.5 * dice

    def usefulness(word: str) -> tuple[bool, float]:
        """Common words first, then short ones that one frequent English word translates."""
        gloss, weight = glosses[word].most_common(1)[0]
        is_seen = word in dictionary.common or counts[word] > 1
        is_loan = re.fullmatch("[ァ-ー]+", word) is not None
        length = len(word) / (2.5 if is_loan else 1)
        return is_seen, weight / max(length, 2) ** 2 * (1.6 - rarities[english.numbers[gloss]])

    def entry(word: str) -> Json:
        best = glosses[word].most_common(MOST_GLOSSES)
        kept = [(english.numbers[g], w / best[0][1]) for g, w in best if w > 0.15 * best[0][1]]
        glossed = sum(rarities[g] * w for g, w in kept) / sum(w for _, w in kept)
        counted = rarity((counts[word] + 1) / (2 * total))
        return {
            "word": word,
            "rarity": round(255 * min(counted, (glossed + counted) / 2)),
            "bilingual": nibbles(bilingual.get(("ja", word))),
            "glosses": [[gloss, round(255 * weight)] for gloss, weight in kept],
        }

    words = sorted((word for word in glosses if glosses[word]), key=usefulness, reverse=True)
    return {"credit": JAPANESE_CREDIT, "entries": [entry(w) for w in sorted(words[:JAPANESE_WORDS])]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="DATA_DIR", type=Path, help="holds text/ and ud/")
    parser.add_argument("out", metavar="OUT_DIR", type=Path)
    parser.add_argument("--bilingual", choices=["interleaved", "mapped"], default="interleaved")
    args = parser.parse_args()
    cache = args.out / "cache"
    english = English(*glove(cache), wordnet.read(cache), treebank.lemmas(args.data))
    pairs = list(parallel.read(args.data, english.lemma))
    method = mapped.mapped_vectors if args.bilingual == "mapped" else parallel.bilingual_vectors
    bilingual = method(pairs)
    lexicons = {
        "en": english_lexicon(english, bilingual),
        "ja": japanese_lexicon(english, edict.read(cache, english.lemma), pairs, bilingual),
    }
    print(f"{len(pairs):,} parallel sentences, {len(bilingual):,} bilingual vectors")
    for language, lexicon in lexicons.items():
        (args.out / f"untuned-{language}.json").write_text(json.dumps(lexicon))
        print(f"{language}: {len(lexicon['entries']):,} words")
    np.save(args.out / "untuned.npy", english.lemma_vectors())


if __name__ == "__main__":
    main()
