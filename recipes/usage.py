"""Prints how Japanese nouns and verbs are used: N or V and a reading, a tab, and a digit a measure.

Kaede has too few sentences to show which nouns take a content clause, or which verbs an object.
Raw text shows it by the particles around them. Each digit grades the share of one such context.
"""

import gzip
import sys
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from readings import LONGEST, analyser, sentences

LEAST_COUNT = 8
MOST_WORDS = 9000
# The contexts in the order of the digits, each with the shares at which its grade rises.
MEASURES = {
    "N": {
        "after a quotation": (0.003, 0.015, 0.05),
        "after a clause": (0.04, 0.12, 0.3),
        "agent": (0.03, 0.08, 0.16),
        "setting": (0.015, 0.04, 0.1),
        "goal": (0.002, 0.01, 0.03),
        "adverb": (0.03, 0.08, 0.2),
        "counted": (0.02, 0.15, 0.5),
    },
    "V": {"を": (0.04, 0.15, 0.4), "に": (0.08, 0.25, 0.5), "が": (0.05, 0.15, 0.3)},
}


class Word(NamedTuple):
    form: str
    tag: str
    conjugation: str
    reading: str


EDGE = Word("", "", "", "")


@cache
def word_of(form: str, features: str) -> Word:
    fields = features.split(",")
    return Word(form, "-".join(fields[:3]), fields[5], fields[6] if len(fields) > 6 else "")


def is_noun(word: Word) -> bool:
    return word.tag.startswith(("名詞", "代名詞", "接頭辞", "接尾辞-名詞的"))


def noun_contexts(words: list[Word], start: int, end: int) -> dict[str, bool]:
    before, after, later = words[start - 1], words[end], words[end + 1]
    quoted = words[start - 2].form == "と" and before.form in ("いう", "の")
    return {
        "after a quotation": quoted,
        "after a clause": not quoted and before.conjugation.startswith("連体形"),
        "agent": after.form in ("が", "は") and not later.tag.startswith(("動詞-非", "形容詞")),
        "setting": after.form == "で" and after.tag.startswith("助詞"),
        "goal": after.form in ("へ", "にて") or after.form == "に" and later.reading in ("イク", "スム"),
        "adverb": after.form == "、" or after.form == "に" and later.form in ("は", "、"),
        "counted": any(word.tag.startswith("名詞-数詞") for word in words[start:end]),
    }


def uses(words: list[Word]) -> Iterator[tuple[str, dict[str, bool]]]:
    """A compound counts as a use of its last noun, and a verbal noun with する as a verb."""
    words = [EDGE, EDGE, *words, EDGE, EDGE]
    start = 2
    for index in range(2, len(words) - 2):
        word, before, after = words[index], words[index - 1], words[index + 1]
        if not is_noun(before):
            start = index
        if word.tag.startswith("動詞") and before.form != "て":
            stem = before.reading if start < index and word.reading == "スル" else ""
            if after.reading not in ("レル", "ラレル", "セル", "サセル"):
                particle = words[start - 1].form if stem else before.form
                yield f"V{stem}{word.reading}", {particle: True}
        elif is_noun(word) and word.reading and not is_noun(after) and after.reading != "スル":
            yield f"N{word.reading}", noun_contexts(words, start, index + 1)


def more_sentences(data: Path) -> Iterator[str]:
    yield from sentences(data)
    with gzip.open(data / "text/kyoto-wiki.ja-en.tsv.gz", "rt", encoding="utf-8") as pairs:
        yield from (line.split("\t")[0] for line in islice(pairs, 0, None, 3))


def main(data: Path) -> None:
    analyse = analyser()
    totals: Counter[str] = Counter()
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for sentence in more_sentences(data):
        words = [word_of(node.surface, node.feature_raw) for node in analyse(sentence)]
        for key, contexts in uses(words):
            totals[key] += 1
            counts[key].update(name for name, holds in contexts.items() if holds)
    usable = (key for key, total in totals.most_common() if total >= LEAST_COUNT)
    for key in sorted(islice((key for key in usable if len(key) <= 1 + LONGEST), MOST_WORDS)):
        measures = MEASURES[key[0]].items()
        grades = (bisect(steps, counts[key][name] / totals[key]) for name, steps in measures)
        sys.stdout.buffer.write(f"{key}\t{''.join(map(str, grades))}\n".encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
