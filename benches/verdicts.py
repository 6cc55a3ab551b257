"""Compares the verdicts of `arcstep validate` and UD's validator, on damaged copies of treebanks.

Needs the package udtools. Exits with 1 if they differ on any copy.
"""

import argparse
import io
import random
import subprocess
import tempfile
from pathlib import Path

from udtools import Validator

ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS, MISC = range(10)
ODD_CELLS = ["_", "", " ", "a b", "a  b", "X ", "0", "01", "1.1", "2-3", "e\u0301", "A=B|A=C"]
ITEMS = {
    FEATS: ["Typo=Yes", "Poss=Yes", "Polarity=Neg", "ExtPos=ADP", "Case=Nom,Acc", "Abbr[x]=1"],
    DEPS: ["0:root", "1:obl:in_à:gen", "2:ref", "1:orphan", "3:Obj", "1.1:obj", "2:root", "99:obj"],
    MISC: ["SpaceAfter=No", "SpaceAfter=Yes", "Subject=Outer", "Gloss=a|Gloss=b", "Note=a b"],
}
COMMENTS = [
    *("# newpar", "# newdoc id = x", "# text = x", "# sent_id = a/b", "# sent_id = a b", "#", ""),
    *("# parallel_id = a/b", "# parallel_id = a/b/alt2", "# sent_id_old = 1", " # note", "# note "),
]
LABELS = ["aux", "case", "cc", "conj", "det", "fixed", "goeswith", "nsubj", "obj", "obl", "punct"]


def damaged(text: str, chance: random.Random) -> str:
    lines = [line.split("\t") for line in text.split("\n")]
    rows = [cells for cells in lines if len(cells) == MISC + 1]
    row, other = chance.choice(rows), chance.choice(rows)
    match chance.randrange(12):
        case 0 | 1 | 2:
            row[HEAD] = str(chance.randrange(len(rows) // 2 + 2))
        case 3 | 4:
            row[DEPREL] = chance.choice([*LABELS, other[DEPREL]])
        case 5 | 6:
            column = chance.choice([UPOS, UPOS, FORM, FEATS, DEPS, MISC])
            row[column] = other[column]
        case 7:
            row[chance.randrange(MISC + 1)] = chance.choice(ODD_CELLS)
        case 8 | 9:
            column = chance.choice(list(ITEMS))
            items = [*row[column].split("|"), chance.choice(ITEMS[column])]
            row[column] = "|".join(sorted(item for item in items if item != "_"))
        case 10:
            firsts = [at for at, cells in enumerate(lines) if cells[ID] == "1"] or [0]
            lines.insert(chance.choice(firsts), [chance.choice(COMMENTS)])
        case _:
            del lines[chance.randrange(len(lines))]
    return "\n".join("\t".join(cells) for cells in lines)


def passes(validator: Validator, path: Path) -> bool:
    try:
        return bool(validator.validate_files([str(path)]).passed())
    except Exception:  # It crashes on some malformed files, which its command reports as a failure.
        return False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path, nargs="+")
    parser.add_argument("--copies", type=int, default=500, help="of each treebank")
    parser.add_argument("--arcstep", default="target/release/arcstep")
    given, chance = parser.parse_args(), random.Random(1)
    validator, differences = Validator(lang="ud", level=3, output=io.StringIO()), 0
    for treebank in given.treebanks:
        sentences = treebank.read_text("utf-8").split("\n\n")[:-1]
        with tempfile.TemporaryDirectory() as folder:
            paths = [
                treebank,
                *(Path(folder, f"{number}.conllu") for number in range(given.copies)),
            ]
            for path in paths[1:]:
                at = chance.randrange(len(sentences) - 1)
                text = "".join(f"{sentence}\n\n" for sentence in sentences[at : at + 2])
                path.write_text(damaged(text, chance), "utf-8")
            command = [given.arcstep, "validate", *paths]
            own = subprocess.run(command, capture_output=True, text=True, check=False).stdout
            verdicts = [passes(validator, path) for path in paths]
            for path, verdict in zip(paths, verdicts, strict=True):
                if verdict == (f"{path}:" in own):
                    differences += 1
                    print(f"Only {'arcstep' if verdict else 'udvalidate'} refuses {path}")
                    print(path.read_text("utf-8") if path != treebank else "")
        whole = "valid" if verdicts[0] else "invalid"
        print(
            f"{treebank.name}: {whole}, and {sum(verdicts[1:])} of {given.copies} copies are valid"
        )
    print(f"{differences} verdicts differ")
    raise SystemExit(differences > 0)


if __name__ == "__main__":
    main()
