"""The layers that turn word vectors into tags, heads and labels, for teacher and student."""

from collections.abc import Callable, Sequence

import numpy as np
import torch
from torch import Tensor, nn

from .targets import HEAD, LABEL, TAG, Example, Targets, batches
from .treebank import Inventory

IMPOSSIBLE = -1e4
REACH = 24


class Heads(nn.Module):
    def __init__(self, width: int, arc: int, label: int, inventory: Inventory) -> None:
        super().__init__()
        self.tag = nn.Linear(width, len(inventory.tags))
        self.arc_child = nn.Linear(width, arc)
        self.arc_head = nn.Linear(width, arc)
        # With its bias, this is the biaffine's matrix and its term for the head alone.
        self.arc_query = nn.Linear(arc, arc)
        self.distance = nn.Parameter(torch.zeros(2 * REACH + 1))
        self.label_child = nn.Linear(width, label)
        self.label_head = nn.Linear(width, label)
        self.label = nn.Linear(3 * label, len(inventory.labels))
        nn.init.zeros_(self.arc_query.weight)

    def arcs(self, words: Tensor, lengths: Tensor) -> Tensor:
        """Batch × child × head. `lengths` count ROOT."""
        queries, keys = self.arc_query(self.arc_child(words).relu()), self.arc_head(words).relu()
        with torch.autocast("cpu", enabled=False):
            scores: Tensor = queries.float() @ keys.float().transpose(1, 2)
        places = torch.arange(words.shape[1])
        offsets = places - places[:, None]
        # An arc from ROOT has no length; it takes the entry that no other arc can have.
        bias = self.distance[offsets.clamp(-REACH, REACH) * (places > 0) + REACH]
        absent = (places >= lengths[:, None, None]) | (offsets == 0)
        return (scores + bias).masked_fill(absent, IMPOSSIBLE)

    def labels(self, words: Tensor, heads: Tensor) -> Tensor:
        child, head = self.label_child(words).relu(), self.label_head(words).relu()
        head = head.gather(1, heads[..., None].expand_as(head))
        scores: Tensor = self.label(torch.cat([child, head, child * head], -1))
        return scores

    def hidden(self, words: Tensor) -> Tensor:
        """All that the arcs and labels use of each word."""
        layers = [self.arc_child, self.arc_head, self.label_child, self.label_head]
        return torch.cat([layer(words).relu() for layer in layers], -1)

    def loss(self, words: Tensor, lengths: Tensor, targets: Targets) -> Tensor:
        return (
            targets.cross_entropy(TAG, self.tag(words))
            + targets.cross_entropy(HEAD, self.arcs(words, lengths))
            + targets.cross_entropy(LABEL, self.labels(words, targets.heads))
        )


def lengths_of(sentences: Sequence[Sequence[str]]) -> Tensor:
    return torch.tensor([len(forms) + 1 for forms in sentences])


@torch.no_grad()
def accuracy(
    encode: Callable[[list[Example]], Tensor],
    heads: Heads,
    examples: Sequence[Example],
    one_length: bool = False,
) -> str:
    """Scores each word's likeliest head, with no search, and labels with their subtypes."""
    right, known = torch.zeros(3), torch.zeros(3)
    lengths = [len(each.forms) + 1 for each in examples]
    for batch in batches(lengths, 1000, np.random.default_rng(0), one_length):
        chosen = [examples[index] for index in batch]
        words, targets = encode(chosen).float(), Targets.of(chosen)
        best = heads.arcs(words, lengths_of([each.forms for each in chosen])).argmax(-1)
        guesses = [heads.tag(words).argmax(-1), best, heads.labels(words, best).argmax(-1)]
        same = torch.stack(guesses, -1) == targets.classes[..., 0]
        same[..., LABEL] &= same[..., HEAD]
        right += (same * targets.chances[..., 0]).sum((0, 1))
        known += (targets.chances[..., 0] > 0).sum((0, 1))
    return "tags {:.2f}, UAS {:.2f}, LAS {:.2f}".format(*(100 * right / known).tolist())
