"""Training the student on the teacher's distributions and the gold trees."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from .heads import accuracy, lengths_of
from .inputs import FIRST_WORD_ROW, ROOT_ROW, UNKNOWN_ROW, Inputs
from .muon import Muon
from .oracle import NO_MOVE, derivation
from .student import Student
from .targets import HEAD, TAG, Example, Targets, batches, pad
from .training import has_fast_bfloat16, train
from .treebank import UNIVERSAL_TAGS, Inventory

# A batch has sentences of one length, so a step takes a few to be less one-sided.
WORDS_A_BATCH, BATCHES_A_STEP = 1500, 2
# A word seen so often is taken for unknown half the time.
RARE_COUNT = 0.7
HIDDEN_SHARE = 0.01
# The shares of sentences with all their parts of speech given, and with some.
ALL_GIVEN, SOME_GIVEN = 0.06, 0.12
RESPELLED_SHARE = 0.12
# Hints teach much at first. Their weight falls to nothing, and leaves the last word to the trees.
HINT_WEIGHT = 4.0

# Batches of examples, each with the weight of its hints.
Step = list[tuple[list[int], float]]


class Reader:
    """Turns examples into the student's inputs; in training, with some hidden or revealed."""

    def __init__(
        self,
        student: Student,
        inputs: Inputs,
        vocabulary: Sequence[str],
        inventory: Inventory,
        respellings: Mapping[str, str],
    ) -> None:
        self.student, self.inputs = student, inputs
        rows = {inputs.key(form): row for row, form in enumerate(vocabulary, FIRST_WORD_ROW)}
        self.rows = torch.tensor([rows.get(key, UNKNOWN_ROW) for key in inputs.keys])
        self.counts = torch.zeros(len(vocabulary) + FIRST_WORD_ROW)
        given = {tag: row for row, tag in enumerate(UNIVERSAL_TAGS, 1)}
        self.given_rows = torch.tensor([given.get(tag[0], 0) for tag in inventory.tags])
        other = [respellings.get(form, form) for form in inputs.numbers]
        self.respelled = torch.tensor([inputs.numbers.get(form, 0) for form in other])

    def count(self, examples: Sequence[Example]) -> None:
        forms = self.inputs.of_sentence([form for each in examples for form in each.forms])
        self.counts += torch.bincount(self.rows[forms], minlength=len(self.counts))

    def encode(self, examples: Sequence[Example], targets: Targets | None = None) -> Tensor:
        forms = pad([self.inputs.of_sentence(example.forms) for example in examples], 1)
        rows, tags = self.rows[forms], torch.zeros_like(forms)
        seen = torch.ones_like(forms, dtype=torch.bool)
        if targets is not None:
            # Children and learners respell all of a sentence, or only its harder words.
            share = (torch.rand(len(forms), 1) < RESPELLED_SHARE) * 3 * torch.rand(len(forms), 1)
            forms = torch.where(torch.rand(forms.shape) < share, self.respelled[forms], forms)
            rows, seen = self.rows[forms], torch.rand(forms.shape) >= HIDDEN_SHARE
            unknown = torch.rand(forms.shape) < RARE_COUNT / (RARE_COUNT + 1 + self.counts[rows])
            rows = rows.masked_fill(unknown | ~seen, UNKNOWN_ROW)
            kind = torch.rand(len(forms), 1)
            share = (kind < ALL_GIVEN) + 0.2 * (kind < ALL_GIVEN + SOME_GIVEN)
            given = (torch.rand(forms.shape) < share) & (targets.chances[:, :, TAG, 0] > 0.5)
            tags = self.given_rows[targets.classes[:, :, TAG, 0]] * given
        rows[:, 0], seen[:, 0] = ROOT_ROW, False
        return self.student.encode(rows, self.inputs.hashes[forms], seen, tags)


def plan(examples: Sequence[Example], gold: int, epochs: int) -> list[list[Step]]:
    """The first `gold` examples are in every epoch, and are half of a short last one."""
    random = np.random.default_rng(0)

    def steps(chosen: Sequence[int], weight: float) -> list[Step]:
        lengths = [len(examples[index].forms) + 1 for index in chosen]
        groups = batches(lengths, WORDS_A_BATCH, random, one_length=True)
        each = [([chosen[index] for index in group], weight) for group in groups]
        return [each[at : at + BATCHES_A_STEP] for at in range(0, len(each), BATCHES_A_STEP)]

    silver = (gold + random.permutation(len(examples) - gold)[: 2 * gold]).tolist()
    ending = steps([*range(gold), *range(gold), *silver], 0.0)
    weights = [HINT_WEIGHT * (1 - epoch / epochs) for epoch in range(epochs)]
    return [*(steps(range(len(examples)), weight) for weight in weights), ending]


def optimisers(student: Student) -> list[torch.optim.Optimizer]:
    """Muon for the hidden matrices, and Adam for tables, outputs and biases."""
    tables: list[nn.Module] = [student.features, student.classes, student.given_tags]
    outputs = [student.heads.tag, student.heads.label, student.moves, student.hints]
    apart = {each for layer in [student.words, *tables, *outputs] for each in layer.parameters()}
    hidden = [each for each in student.parameters() if each.dim() == 2 and each not in apart]
    taken = {*hidden, student.words.weight}
    groups = [
        {"params": [student.words.weight], "lr": 4e-3},
        {"params": [each for each in student.parameters() if each not in taken], "lr": 4e-3},
    ]
    return [
        Muon(hidden, 3e-3),
        torch.optim.Adam(groups, betas=(0.9, 0.99), eps=1e-6, fused=True),
    ]


def distil(
    reader: Reader,
    gold: Sequence[Example],
    silver: Sequence[Example],
    dev: Sequence[Example],
    epochs: int,
    checkpoint: Path,
) -> None:
    student, examples = reader.student, [*gold, *silver]
    reader.count(examples)
    derivations = [
        derivation(np.where(each.chances[:, HEAD, 0] > 0, each.classes[:, HEAD, 0], -1).tolist())
        for each in examples
    ]

    def batch_loss(batch: list[int], hint_weight: float) -> Tensor:
        chosen = [examples[index] for index in batch]
        targets, steps = Targets.of(chosen), pad([derivations[index] for index in batch]).long()
        with torch.autocast("cpu", torch.bfloat16, has_fast_bfloat16()):
            words = reader.encode(chosen, targets)
            of_words = student.heads.loss(words, lengths_of([it.forms for it in chosen]), targets)
            of_words = of_words + hint_weight * targets.hint_error(student.hints(words))
            moves = student.move_logits(words, steps[..., :4]).flatten(0, 1)
        right = steps[..., 4].flatten()
        of_moves = nn.functional.cross_entropy(moves, right, ignore_index=NO_MOVE, reduction="sum")
        return (of_words + 0.5 * of_moves) / (WORDS_A_BATCH * BATCHES_A_STEP)

    train(
        student,
        optimisers(student),
        plan(examples, len(gold), epochs),
        lambda step: (batch_loss(*batch) for batch in step),
        lambda done: min(done / 0.02, 1.0, (1 - done) / 0.7),
        lambda: accuracy(reader.encode, student.heads, dev, one_length=True),
        checkpoint,
    )
