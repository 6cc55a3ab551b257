"""The network that ships. `src/network` and `src/score/neural` compute the same."""

import torch
from torch import Tensor, nn

from .heads import IMPOSSIBLE, Heads
from .inputs import FIRST_WORD_ROW
from .oracle import NO_WORD
from .targets import HINT_SIZE
from .treebank import UNIVERSAL_TAGS, Inventory

WORD_SIZE, FEATURE_SIZE = 64, 48
LAYERS = 3
DROPOUT = 0.1


class Student(nn.Module):
    # For each row of `words`, the class of the parts of speech that a lexicon allows.
    word_classes: Tensor

    def __init__(self, vectors: Tensor, classes: Tensor, inventory: Inventory, width: int) -> None:
        super().__init__()
        start = nn.functional.pad(0.5 * vectors, (0, 0, FIRST_WORD_ROW, 0))
        self.words = nn.Embedding(len(start), WORD_SIZE, _weight=start)
        self.register_buffer("word_classes", nn.functional.pad(classes, (FIRST_WORD_ROW, 0)))
        self.classes = nn.Embedding(int(classes.max()) + 1, WORD_SIZE)
        self.features = nn.Embedding(width * width // 8, FEATURE_SIZE)
        self.given_tags = nn.Embedding(len(UNIVERSAL_TAGS) + 1, FEATURE_SIZE)
        for table, spread in [(self.classes, 0.05), (self.features, 0.05), (self.given_tags, 0.3)]:
            nn.init.normal_(table.weight, std=spread)
        self.projection = nn.Linear(WORD_SIZE + FEATURE_SIZE, width)
        self.layers = nn.ModuleList(
            nn.LSTM(width, width // 2, bidirectional=True, batch_first=True) for _ in range(LAYERS)
        )
        self.heads = Heads(width, width // 2, 3 * width // 8, inventory)
        self.positions = nn.Linear(width, width)
        self.moves = nn.Linear(width // 4, 3)
        self.hints = nn.Linear(width, HINT_SIZE)

    def drop(self, vectors: Tensor) -> Tensor:
        """One mask a sentence, which costs far less than one a word."""
        mask = torch.ones_like(vectors[:, :1])
        return vectors * nn.functional.dropout(mask, DROPOUT, self.training)

    def encode(self, rows: Tensor, hashes: Tensor, seen: Tensor, tags: Tensor) -> Tensor:
        """Takes sentences of one length, ROOT first. A word that is not `seen` has no hashes."""
        words = self.words(rows) + self.classes(self.word_classes[rows])
        features = self.features(hashes % self.features.num_embeddings).sum(2) * seen[..., None]
        inputs = torch.cat([words, features + self.given_tags(tags)], -1)
        sums: Tensor = self.projection(self.drop(inputs)).float()
        for layer in self.layers:
            sums = sums + layer(self.drop(nn.functional.layer_norm(sums, sums.shape[-1:])))[0]
        return self.drop(nn.functional.layer_norm(sums, sums.shape[-1:]))

    def move_logits(self, words: Tensor, states: Tensor) -> Tensor:
        """`states` has s0, s1, s2 and q0 for each step of each sentence."""
        sentences, places = words.shape[0], words.shape[1] + 1
        # NO_WORD finds the zeros after the last word.
        projected = nn.functional.pad(self.positions(words), (0, 0, 0, 1)).float()
        cells = (torch.arange(sentences)[:, None, None] * places + states % places) * 4
        table = projected.view(-1, self.moves.in_features)
        hidden = table.index_select(0, (cells + torch.arange(4)).flatten())
        logits: Tensor = self.moves(hidden.view(*states.shape, -1).sum(2).relu()).float()
        s1, more = states[..., 1], states[..., 3] != NO_WORD
        legal = torch.stack([more, s1 > 0, (s1 > 0) | (s1 == 0) & ~more], -1)
        return logits.masked_fill(~legal, IMPOSSIBLE)

    def tensors(self) -> dict[str, Tensor]:
        """As `arcstep network pack` reads them. A word's class becomes part of its vector."""
        tensors = {name: each.detach() for name, each in self.named_parameters()}
        del tensors["hints.weight"], tensors["hints.bias"]
        classes = tensors.pop("classes.weight")[self.word_classes]
        return tensors | {"words.weight": tensors["words.weight"] + classes}
