"""Prints the readings of Japanese words with kanji: word, tab, katakana, the most frequent first.

Kaede gives readings in place of its text, and these tie other text to them. Words are counted in
the sentences of GSD's training set and of the Tanaka Corpus, as UniDic analyses them.
"""

import gzip
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import fugashi
import unidic_lite

KANJI = re.compile("[々㐀-鿿]")
LONGEST = 8


def sentences(data: Path) -> Iterator[str]:
    with open(data / "ud/ja_gsd-ud-train.conllu", encoding="utf-8") as treebank:
        yield from (line[9:] for line in treebank if line.startswith("# text = "))
    with gzip.open(data / "text/tanaka.ja-en.tsv.gz", "rt", encoding="utf-8") as pairs:
        yield from (line.split("\t")[0].replace(" ", "") for line in pairs)


def analyser() -> fugashi.Tagger:
    dictionary = unidic_lite.DICDIR
    return fugashi.Tagger(f'-d "{dictionary}" -r "{dictionary}/mecabrc"')


def main(data: Path) -> None:
    tagger = analyser()
    counts: Counter[tuple[str, str]] = Counter()
    for sentence in sentences(data):
        for node in tagger(sentence):
            if not node.is_unk:
                word = node.feature
                # Kaede reads a word as its lemma, but for the verb inside a compound particle.
                inflected = {} if node.surface == word.orthBase else {node.surface: word.kana}
                readings = {**inflected, word.lemma: word.lForm, word.orthBase: word.lForm}
                counts.update(readings.items())
    listed: set[str] = set()
    for (word, reading), _ in sorted(counts.items(), key=lambda entry: (-entry[1], entry[0])):
        usable = KANJI.search(word) and "-" not in word and reading
        if usable and word not in listed and max(len(word), len(reading)) <= LONGEST:
            listed.add(word)
            sys.stdout.buffer.write(f"{word}\t{reading}\n".encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
