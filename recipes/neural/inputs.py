"""What the student is told of each word, and the vectors that its words start from."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from .command import Arcstep
from .components import Components
from .targets import batches
from .teacher import Teacher

UNKNOWN_ROW, ROOT_ROW, FIRST_WORD_ROW = range(3)
# Enough of the teacher to put a word's pieces together.
LEXICAL_LAYERS = 3


@dataclass(frozen=True)
class Inputs:
    """Every form that the student will see, by number."""

    numbers: dict[str, int]
    # Forms that differ only in case, width or digits share a key.
    keys: list[int]
    hashes: Tensor

    @staticmethod
    def of(forms: Iterable[str], arcstep: Arcstep, stages: Path) -> "Inputs":
        numbers = {form: number for number, form in enumerate(dict.fromkeys(forms))}
        lines = arcstep.output("network", "inputs", stages, text="\n".join(numbers).encode())
        rows = [[int(cell) for cell in line.split("\t")] for line in lines.splitlines()]
        return Inputs(numbers, [row[0] for row in rows], torch.tensor([row[1:] for row in rows]))

    def key(self, form: str) -> int:
        return self.keys[self.numbers[form]]

    def of_sentence(self, forms: Sequence[str]) -> NDArray[np.int64]:
        return np.array([self.numbers[form] for form in forms])


def commonest_forms(counts: Counter[str], inputs: Inputs, size: int) -> list[str]:
    """The usual spelling of each of the commonest keys."""
    totals: Counter[int] = Counter()
    usual: dict[int, str] = {}
    for form, count in counts.most_common():
        totals[inputs.key(form)] += count
        usual.setdefault(inputs.key(form), form)
    return [usual[key] for key, count in totals.most_common(size) if count > 1]


@torch.no_grad()
def pretrained_vectors(teacher: Teacher, forms: Sequence[str], size: int) -> Tensor:
    """The teacher's lower layers on each word alone, reduced to their principal components."""
    layers = teacher.encoder.encoder.layer
    teacher.encoder.encoder.layer = layers[:LEXICAL_LAYERS]
    vectors = torch.zeros(len(forms), teacher.encoder.config.hidden_size)
    lengths = [teacher.piece_count([form]) for form in forms]
    for batch in batches(lengths, 1024, np.random.default_rng(0)):
        states = teacher.states([[forms[index]] for index in batch])[0].float()
        for index, pieces in zip(batch, states, strict=True):
            vectors[index] = pieces[1 : lengths[index] - 1].mean(0)
    teacher.encoder.encoder.layer = layers
    return Components.of(vectors, size, 0.35).reduce(vectors)


def lexicon_classes(lexicon: Path | None, forms: Sequence[str]) -> Tensor:
    """Numbers each form by the set of parts of speech and inflections that a lexicon gives it."""
    uses: dict[str, set[str]] = defaultdict(set)
    for line in lexicon.read_text("utf-8-sig").splitlines() if lexicon else []:
        form, *rest = line.split("\t")
        uses[form.lower()].add(" ".join(rest[1:]))
        for lemma in rest[:1]:
            uses[lemma.lower()].update(rest[1:2])
    numbers: dict[frozenset[str], int] = {frozenset(): 0}
    sets = [frozenset(uses.get(form.lower(), ())) for form in forms]
    return torch.tensor([numbers.setdefault(each, len(numbers)) for each in sets])
