"""Reads EDICT, the Japanese-English dictionary."""

import re
import subprocess
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

LINE = re.compile(r"(\S+) (?:\[(\S+)\] )?/(.*)/")
BRACKETS = re.compile(r"\([^()]*\)")
SENSE = re.compile(r"\((\d+)\)")
RARE = re.compile(r"\((arch|obs|obsc|derog|vulg|sl)\)")
FILLERS = frozenset(
    "a an the to of be one's one someone something oneself somebody etc. or and in on at for with "
    "by from as into it its that is e.g. ...".split()
)

Glosses = Counter[str]


@dataclass
class Dictionary:
    glosses: dict[str, Glosses] = field(default_factory=lambda: defaultdict(Counter))
    """For each Japanese word, the English words of its glosses, weighing up to 1."""
    common: set[str] = field(default_factory=set)


def fold(word: str) -> str:
    return unicodedata.normalize("NFKC", word).lower()


def weigh(glosses: list[str], lemma: Callable[[str], str | None]) -> Glosses:
    """Early senses weigh more, as do early glosses and the words of short ones."""
    weights: Glosses = Counter()
    sense, place, rare = 0, 0, False
    for gloss in glosses:
        if number := SENSE.search(gloss):
            sense, place, rare = int(number[1]) - 1, 0, False
        rare |= bool(RARE.search(gloss))
        bare = BRACKETS.sub("", BRACKETS.sub("", gloss)).lower()
        words = re.findall(r"[a-z0-9][a-z0-9'.]*", bare)
        words = [word for word in words if word not in FILLERS] or words[-1:]
        for word in filter(None, map(lemma, words)):
            weight = (0.3 if rare else 1) / (1 + 0.6 * sense + 0.25 * place) / len(words)
            weights[word] = max(weights[word], weight)
        place += 1
    return weights


def read(cache: Path, lemma: Callable[[str], str | None]) -> Dictionary:
    """Fetches Debian's package unless the cache has its file. `lemma` refuses unknown words."""
    path = cache / "edict/usr/share/edict/edict"
    if not path.exists():
        subprocess.run(["apt-get", "download", "edict"], cwd=cache, check=True)
        package = max(cache.glob("edict_*.deb"))
        subprocess.run(["dpkg-deb", "--extract", package, cache / "edict"], check=True)
    dictionary = Dictionary()
    for line in path.read_text("euc-jp").splitlines()[1:]:
        if not (entry := LINE.fullmatch(line)):
            continue
        word, reading, glosses = entry[1], entry[2], entry[3].split("/")
        common, usually_kana = "(P)" in glosses, "(uk)" in glosses[0]
        weights = weigh(glosses, lemma)
        spellings = {word: 1.0} | ({reading: 1.0 if usually_kana else 0.45} if reading else {})
        for spelling, share in spellings.items():
            known = dictionary.glosses[fold(spelling)]
            for gloss, weight in weights.items():
                known[gloss] = max(known[gloss], weight * share * (1 if common else 0.4))
            if common and (share == 1 or len(spelling) > 2):
                dictionary.common.add(fold(spelling))
    return dictionary
