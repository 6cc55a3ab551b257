"""Prepares Japanese for the neural recipe, above all as children and learners write it.

Reads OUT_DIR/ja.tsv, which word_lists.py wrote, and writes beside it:
  ja-words.tsv         that list, with everyday words in kana
  ja-respellings.tsv   a word with kanji, and its usual reading
  ja-lexicon.tsv       the forms of verbs and adjectives: form, lemma, UPOS, XPOS
  ja-segmented.conllu  everyday sentences in UniDic's words and lemmas, many of them in kana
  ja-text/             more raw sentences for the teacher
"""

import argparse
import gzip
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import fugashi

from word_lists import dictionary_entries

# How many sentences each text gives.
EVERYDAY_TEXTS = {"chat-realpersona": 22_000, "everyday-jcm": 10_000, "fiction-aozora": 10_000}
TANAKA_SENTENCES = 32_000
KANA_SHARE = 0.7
LONGEST_SENTENCE = 50
INFLECTING = {"動詞": "VERB", "形容詞": "ADJ"}
KANJI = re.compile("[一-鿿々]")
# UniDic and the treebank part numbers, Latin letters and symbols differently.
PLAIN = re.compile("[ぁ-ゖァ-ヺー一-鿿々、]+[。？！]?")


class Word(NamedTuple):
    form: str
    lemma: str
    upos: str
    xpos: str
    kana: str
    kana_lemma: str

    @classmethod
    def of(cls, features: list[str]) -> "Word":
        xpos = "-".join(level for level in features[:5] if level != "*")
        kana, kana_lemma = (hiragana(reading) for reading in features[17:19])
        upos = INFLECTING.get(features[0], "_")
        return cls(features[8], features[10], upos, xpos, kana, kana_lemma)

    def in_kana(self) -> "Word":
        has_kanji = KANJI.search(self.form) and self.kana != "*"
        return self._replace(form=self.kana, lemma=self.kana_lemma) if has_kanji else self


def hiragana(katakana: str) -> str:
    return "".join(chr(ord(c) - 0x60) if "ァ" <= c <= "ヶ" else c for c in katakana)


def lines_of(path: Path) -> list[str]:
    return gzip.decompress(path.read_bytes()).decode().splitlines()


def tanaka(data: Path) -> list[str]:
    lines = lines_of(data / "text/tanaka.ja-en.tsv.gz")
    return [line.partition("\t")[0].replace(" ", "") for line in lines]


def everyday(data: Path, chance: random.Random) -> Iterator[list[Word]]:
    tagger = fugashi.Tagger()
    texts = [(lines_of(data / f"text/ja/{name}.txt.gz"), n) for name, n in EVERYDAY_TEXTS.items()]
    for lines, count in [*texts, (tanaka(data), TANAKA_SENTENCES)]:
        found = {text for line in lines for text in re.findall("[^。？！]+[。？！]?", line)}
        plain = sorted(it for it in found if len(it) <= LONGEST_SENTENCE and PLAIN.fullmatch(it))
        for text in chance.sample(plain, min(count, len(plain))):
            nodes = tagger(text if text[-1] in "。？！" else text + "。")
            if not any(node.is_unk for node in nodes):
                words = [Word.of([field or "*" for field in node.feature]) for node in nodes]
                # The dictionary reads this pronoun formally; people say and write わたし.
                yield [
                    it._replace(kana="わたし", kana_lemma="わたし") if it.form == "私" else it
                    for it in words
                ]


def respelled(words: list[Word], chance: random.Random) -> list[Word]:
    """All in kana, in part, or as it is."""
    share = 4 * chance.random() if chance.random() < KANA_SHARE else 0
    return [word.in_kana() if chance.random() < share else word for word in words]


def conllu(sentences: Iterable[list[Word]]) -> Iterator[str]:
    for words in sentences:
        for number, word in enumerate(words, 1):
            yield f"{number}\t{word.form}\t{word.lemma}\t_\t_\t_\t_\t_\t_\tSpaceAfter=No"
        yield ""


def lexicon(seen: Counter[Word], listed: set[str]) -> Iterable[str]:
    """The forms of the text, commonest first, then all those of the dictionary's listed verbs."""
    words = [word for word, _ in seen.most_common()]
    entries = (entry for entry in dictionary_entries() if entry[1][0] in INFLECTING)
    for _, features in sorted(entries):
        is_modern = not features[4].startswith("文語") and features[5].endswith(
            ("一般", "音便", "形")
        )
        if is_modern and features[10] in listed:
            words.append(Word.of(features))
    return dict.fromkeys("\t".join(word[:4]) for word in words if word.upos != "_")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="DATA_DIR", type=Path, help="holds text/")
    parser.add_argument("out", metavar="OUT_DIR", type=Path)
    arguments, chance = parser.parse_args(), random.Random(1)
    rows = (arguments.out / "ja.tsv").read_text("utf-8").splitlines()
    classes = dict(row.split("\t", 1) for row in rows)

    sentences = list(everyday(arguments.data, chance))
    chance.shuffle(sentences)
    seen = Counter(word for words in sentences for word in words)
    readings: dict[str, Counter[str]] = defaultdict(Counter)
    for word, count in seen.most_common():
        if (kana := word.in_kana()) != word:
            readings[word.form][kana.form] += count
            seen[kana] += count // 2
            if count > 1 and word.form in classes:
                classes.setdefault(kana.form, classes[word.form])
    files = {
        "ja-words.tsv": (f"{word}\t{rest}" for word, rest in classes.items()),
        "ja-respellings.tsv": (
            f"{it}\t{read.most_common(1)[0][0]}" for it, read in readings.items()
        ),
        "ja-lexicon.tsv": lexicon(seen, set(classes)),
        "ja-segmented.conllu": conllu(respelled(words, chance) for words in sentences),
        "ja-text/tanaka.txt": tanaka(arguments.data),
    }
    (arguments.out / "ja-text").mkdir(exist_ok=True)
    for name, lines in files.items():
        (arguments.out / name).write_text("".join(line + "\n" for line in lines), "utf-8")


if __name__ == "__main__":
    main()
