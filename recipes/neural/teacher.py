"""A pretrained encoder, fine-tuned on the treebank."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from transformers import AutoConfig, AutoModel, AutoTokenizer

from .heads import Heads, accuracy, lengths_of
from .targets import Example, Targets, batches, pad
from .training import has_fast_bfloat16, train
from .treebank import Inventory

FROZEN_LAYERS = 2
PIECES_A_BATCH = 640
PIECES_A_WORD = 6


class Teacher(nn.Module):
    def __init__(self, encoder: str, layers: int, inventory: Inventory) -> None:
        super().__init__()
        config = AutoConfig.from_pretrained(encoder, attention_probs_dropout_prob=0.0)
        config.num_hidden_layers = min(config.num_hidden_layers, layers)
        self.tokenizer = AutoTokenizer.from_pretrained(encoder)
        self.encoder = AutoModel.from_pretrained(encoder, config=config, add_pooling_layer=False)
        self.encoder.embeddings.requires_grad_(False)
        self.encoder.encoder.layer[:FROZEN_LAYERS].requires_grad_(False)
        self.heads = Heads(config.hidden_size, 256, 192, inventory)
        self.most_pieces: int = config.max_position_embeddings - 2
        self.known_pieces: dict[str, list[int]] = {}

    def pieces(self, form: str) -> list[int]:
        if form not in self.known_pieces:
            names = [name for name in self.tokenizer.tokenize(" " + form) if name not in ("▁", "Ġ")]
            pieces = self.tokenizer.convert_tokens_to_ids(names[:PIECES_A_WORD])
            self.known_pieces[form] = pieces or [self.tokenizer.unk_token_id]
        return self.known_pieces[form]

    def piece_count(self, forms: Sequence[str]) -> int:
        return 2 + sum(len(self.pieces(form)) for form in forms)

    def fits(self, forms: Sequence[str]) -> bool:
        return self.piece_count(forms) <= self.most_pieces

    def inputs(self, sentences: Sequence[Sequence[str]]) -> tuple[dict[str, Tensor], Tensor]:
        """The encoder's arguments, and the place of each word's first piece, after ROOT's."""
        rows, starts = [], []
        for forms in sentences:
            row, first = [self.tokenizer.cls_token_id], []
            for form in forms:
                first.append(len(row))
                row += self.pieces(form)
            rows.append(np.array([*row, self.tokenizer.sep_token_id]))
            starts.append(np.array(first))
        present = pad([np.ones_like(row) for row in rows])
        pieces = pad(rows).masked_fill(present == 0, self.tokenizer.pad_token_id)
        return {"input_ids": pieces, "attention_mask": present}, pad(starts, 1)

    def states(self, sentences: Sequence[Sequence[str]]) -> tuple[Tensor, Tensor]:
        """A vector for each piece, and where each word starts."""
        arguments, starts = self.inputs(sentences)
        with torch.autocast("cpu", torch.bfloat16, has_fast_bfloat16()):
            return self.encoder(**arguments).last_hidden_state, starts

    def encode(self, sentences: Sequence[Sequence[str]]) -> Tensor:
        states, starts = self.states(sentences)
        return states[torch.arange(len(starts))[:, None], starts].float()


def fine_tune(
    teacher: Teacher, gold: Sequence[Example], dev: Sequence[Example], epochs: int, checkpoint: Path
) -> None:
    gold = [example for example in gold if teacher.fits(example.forms)]
    dev = [example for example in dev if teacher.fits(example.forms)]
    lengths = [teacher.piece_count(example.forms) for example in gold]
    random = np.random.default_rng(0)

    def encode(examples: list[Example]) -> Tensor:
        return teacher.encode([example.forms for example in examples])

    def loss(batch: list[int]) -> Tensor:
        examples = [gold[index] for index in batch]
        words = nn.functional.dropout(encode(examples), 0.15)
        total = teacher.heads.loss(
            words, lengths_of([each.forms for each in examples]), Targets.of(examples)
        )
        return total / PIECES_A_BATCH

    tuned = [each for each in teacher.encoder.parameters() if each.requires_grad]
    groups = [{"params": tuned, "lr": 1e-4}, {"params": teacher.heads.parameters(), "lr": 1.5e-3}]
    train(
        teacher,
        [torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)],
        [batches(lengths, PIECES_A_BATCH, random) for _ in range(epochs)],
        lambda batch: [loss(batch)],
        lambda done: min(done / 0.05, (1 - done) / 0.95),
        lambda: accuracy(encode, teacher.heads, dev),
        checkpoint,
    )
