"""Prints the tables of docs/experiments/meaning.md from the parts that `tool.rs` measured."""

import argparse
from pathlib import Path

from .regression import TASKS, Fit, read

GRAPH = ["alignment", "tuples"]
NGRAMS = ["unigrams", "bigrams", "trigrams"]
WORDS = ["words", "containment", "synsets", *NGRAMS]
THESIS = GRAPH + WORDS
# The rows of the thesis's table 4.7.
LEFT_OUT = {
    "Word overlap": ["words", "containment"],
    "Synset overlap": ["synsets"],
    "N-gram overlap": NGRAMS,
    "All six word measures": WORDS,
    "Alignment": ["alignment"],
    "Tuple overlap": ["tuples"],
    "Both graph measures": GRAPH,
    "Nothing": [],
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", metavar="WORK_DIR", type=Path, help="holds parts-*.csv")
    work = parser.parse_args().work

    def report(row: str, task: str, names: list[str] | None) -> None:
        train, dev, test = (read(work, TASKS[task], split) for split in ("train", "dev", "test"))
        fit = Fit(task, train.only(names or train.names))
        print(f"| {row} | {fit.correlation(dev):.3f} | {fit.correlation(test):.3f} |")

    print("| Left out, in English | Dev | Test |")
    for row, names in LEFT_OUT.items():
        report(row, "English", [name for name in THESIS if name not in names])
    print("\n| Measures | Dev | Test |")
    for task in TASKS:
        report(f"{task}, the thesis's", task, THESIS)
        report(f"{task}, all", task, None)


if __name__ == "__main__":
    main()
