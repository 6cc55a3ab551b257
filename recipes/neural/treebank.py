"""Sentences from CoNLL-U, and the tags and labels that a treebank uses."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

UNKNOWN = -1
UNIVERSAL_TAGS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
)  # fmt: skip

Tag = tuple[str, str, str]


@dataclass(frozen=True)
class Sentence:
    forms: list[str]
    # UPOS, XPOS and FEATS.
    tags: list[Tag]
    heads: list[int]
    labels: list[str]


def read(text: str) -> Iterator[Sentence]:
    """Reads what `arcstep convert` wrote, and so has already checked."""
    for block in text.split("\n\n"):
        lines = [line.split("\t") for line in block.split("\n")]
        if rows := [columns for columns in lines if columns[0].isdigit()]:
            yield Sentence(
                forms=[row[1] for row in rows],
                tags=[(row[3], row[4], row[5]) for row in rows],
                heads=[UNKNOWN if row[6] == "_" else int(row[6]) for row in rows],
                labels=[row[7] for row in rows],
            )


@dataclass(frozen=True)
class Inventory:
    """The classes that both networks predict, commonest first."""

    tags: list[Tag]
    labels: list[str]

    @staticmethod
    def of(sentences: Sequence[Sentence]) -> "Inventory":
        tags = Counter(tag for each in sentences for tag in each.tags if tag[0] != "_")
        labels = Counter(label for each in sentences for label in each.labels if label != "_")
        return Inventory(
            [tag for tag, _ in tags.most_common()], [label for label, _ in labels.most_common()]
        )
