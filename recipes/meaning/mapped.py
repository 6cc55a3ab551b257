"""The other method of the thesis's section 4.4.8: each language's own vectors, mapped linearly."""

import numpy as np
from numpy.typing import NDArray

from .parallel import Pair, Word, translations, word_vectors

SURE_DICE = 0.15


def mapped_vectors(pairs: list[Pair]) -> dict[Word, NDArray[np.float32]]:
    """Turns the Japanese vectors so that words lie closest to their translations (Procrustes)."""
    japanese = word_vectors([[("ja", word) for word in pair[0]] for pair in pairs])
    english = word_vectors([[("en", word) for word in pair[1]] for pair in pairs])
    anchors = [
        (japanese["ja", word], english["en", gloss])
        for word, glosses in translations(pairs).items()
        for gloss, dice in glosses.items()
        if dice > SURE_DICE and ("ja", word) in japanese and ("en", gloss) in english
    ]
    sources, targets = (np.stack(side) for side in zip(*anchors, strict=True))
    left, _, right = np.linalg.svd(sources.T @ targets)
    rotation = left @ right
    return english | {word: vector @ rotation for word, vector in japanese.items()}
