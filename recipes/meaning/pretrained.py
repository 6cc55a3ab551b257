"""What a sentence encoder gives for a word or a sentence, and its blend with our own vectors."""

from collections import defaultdict

import numpy as np
import torch
from transformers import AutoModel, AutoTokenizer

from syntax_classes import Vectors
from word_lists import normalised

ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
BATCH = 512
# Chosen on dev: the length of our own vector beside the encoder's.
OWN_WEIGHT = 0.6


def encoded(texts: list[str]) -> Vectors:
    """Less what all these texts share."""
    torch.set_num_threads(1)
    pieces = AutoTokenizer.from_pretrained(ENCODER)(texts)["input_ids"]
    encoder = AutoModel.from_pretrained(ENCODER).eval()
    vectors = np.zeros((len(texts), encoder.config.hidden_size), np.float32)
    by_length: dict[int, list[int]] = defaultdict(list)
    for row, ids in enumerate(pieces):
        by_length[len(ids)].append(row)
    for rows in by_length.values():
        for start in range(0, len(rows), BATCH):
            batch = rows[start : start + BATCH]
            with torch.no_grad():
                states = encoder(torch.tensor([pieces[row] for row in batch])).last_hidden_state
            vectors[batch] = states.mean(dim=1).numpy()
    vectors = normalised(vectors)
    return normalised(vectors - vectors.mean(axis=0))


def blended(pretrained: Vectors, own: Vectors) -> Vectors:
    """The principal components of both, turned at random so that rounding costs each alike."""
    dimensions = own.shape[1]
    both = np.hstack([pretrained, OWN_WEIGHT * normalised(own)])
    components = np.linalg.svd(both.T @ both)[2][:dimensions]
    turn = np.linalg.qr(np.random.default_rng(1).normal(size=(dimensions, dimensions)))[0]
    reduced: Vectors = (both @ components.T @ turn).astype(np.float32)
    return reduced
