"""Reads lemmas from the English treebank, for the irregular forms that endings cannot tell."""

from collections import Counter, defaultdict
from pathlib import Path

LEAST_COUNT = 3
LEAST_SHARE = 0.85


def lemmas(data: Path) -> dict[str, str]:
    """The forms that nearly always have the same lemma, each with it."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for line in (data / "ud/en_ewt-ud-train.conllu").read_text("utf-8").splitlines():
        number, *columns = line.lower().split("\t")
        if number.isdigit() and "typo=yes" not in line.lower() and "abbr=yes" not in line.lower():
            counts[columns[0]][columns[1]] += 1
    return {
        form: lemma
        for form, seen in counts.items()
        for lemma, count in seen.most_common(1)
        if count >= max(LEAST_COUNT, LEAST_SHARE * seen.total())
    }
