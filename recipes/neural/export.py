"""From the student to a model file, and a check that Rust computes what PyTorch did."""

import json
from collections.abc import Sequence
from pathlib import Path

import torch
from safetensors.torch import save_file

from .distil import Reader
from .heads import lengths_of
from .targets import Example
from .treebank import Inventory

SAMPLE_SENTENCES = 50


def write_network(
    reader: Reader, vocabulary: Sequence[str], inventory: Inventory, recipe: str, path: Path
) -> None:
    description = {
        "words": [reader.inputs.key(form) for form in vocabulary],
        "tags": inventory.tags,
        "labels": inventory.labels,
        "recipe": recipe,
    }
    save_file(reader.student.tensors(), path, {"arcstep": json.dumps(description)})


@torch.no_grad()
def write_sample(
    reader: Reader, examples: Sequence[Example], inventory: Inventory, path: Path
) -> None:
    """PyTorch's probabilities for a few sentences, for `arcstep network compare`."""
    student, sentences = reader.student, []
    for example in examples[:SAMPLE_SENTENCES]:
        words, count = reader.encode([example]), len(example.forms)
        # Each word under the one before it, and as s0 with its neighbours around it.
        before = (torch.arange(count + 1) - 1).clamp(min=0)[None]
        states = [[word, word - 1, word - 2, word + 1] for word in range(2, count)]
        labels = student.heads.labels(words, before)[0, 2:]
        moves = student.move_logits(words, torch.tensor([states]))[0] if states else labels[:0]
        sentence = {
            "forms": example.forms,
            "tags": student.heads.tag(words)[0, 1:].softmax(-1).max(-1).values.tolist(),
            "heads": student.heads.arcs(words, lengths_of([example.forms]))[0, 1:]
            .softmax(-1)
            .tolist(),
            "labels": labels.tolist(),
            "moves": moves.softmax(-1).tolist(),
        }
        sentences.append(sentence)
    path.write_text(json.dumps({"labels": inventory.labels, "sentences": sentences}))
