"""Fits the similarity regressions to the parts that `tool.rs` measured, and writes them as JSON."""

import argparse
import json
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sklearn.svm import SVR

# A regression across languages learns from each pair both ways round.
TASKS = {"English": ["en-en"], "Across": ["en-ja", "ja-en"], "Japanese": ["ja-ja"]}
# Chosen on dev. Gamma is for the mean squared gap between parts of unit variance.
PENALTY_AND_GAMMA = {"English": (3.0, 0.1), "Across": (1.0, 0.4), "Japanese": (2.0, 0.3)}
EPSILON = 0.5
STEPS_PER_DEVIATION = 24
CREDIT = "STS benchmark (Cer and others, 2017; Japanese by machine translation, Philip May, 2021) · CC BY-SA 4.0"

Table = NDArray[np.float64]


class Pairs(NamedTuple):
    names: list[str]
    parts: Table
    gold: Table

    def only(self, names: list[str]) -> "Pairs":
        columns = [at for at, name in enumerate(self.names) if name in names]
        return Pairs([self.names[at] for at in columns], self.parts[:, columns], self.gold)

    def correlation(self, scores: Table) -> float:
        return float(np.corrcoef(scores.clip(0, 5), self.gold)[0, 1])


def read(work: Path, directions: list[str], split: str) -> Pairs:
    paths = [work / f"parts-{direction}-{split}.csv" for direction in directions]
    table = np.concatenate([np.loadtxt(path, delimiter=",", skiprows=1) for path in paths])
    names = paths[0].read_text().partition("\n")[0].split(",")
    return Pairs(names[:-1], table[:, :-1], table[:, -1])


class Fit:
    """A regression whose support vectors are whole bytes, so that storing them loses nothing."""

    def __init__(self, task: str, train: Pairs) -> None:
        penalty, spread = PENALTY_AND_GAMMA[task]
        self.names = train.names
        self.centres = train.parts.mean(axis=0)
        self.scales = STEPS_PER_DEVIATION / train.parts.std(axis=0).clip(0.1)
        gamma = spread / len(self.names) / STEPS_PER_DEVIATION**2
        self.svr = SVR(C=penalty, gamma=gamma, epsilon=EPSILON)
        self.svr.fit(self.scaled(train).round(), train.gold)

    def scaled(self, pairs: Pairs) -> Table:
        return ((pairs.parts - self.centres) * self.scales).clip(-127, 127)

    def correlation(self, pairs: Pairs) -> float:
        return pairs.correlation(self.svr.predict(self.scaled(pairs.only(self.names))))

    def to_json(self) -> dict[str, Any]:
        inputs = zip(self.names, self.centres, self.scales)
        return {
            "inputs": [{"name": n, "centre": c, "scale": s} for n, c, s in inputs],
            "gamma": self.svr.gamma,
            "intercept": self.svr.intercept_[0],
            "weights": self.svr.dual_coef_[0].tolist(),
            "vectors": self.svr.support_vectors_.astype(int).ravel().tolist(),
        }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", metavar="WORK_DIR", type=Path, help="holds parts-*.csv")
    work = parser.parse_args().work
    fits = []
    for task, directions in TASKS.items():
        fit = Fit(task, read(work, directions, "train"))
        fits.append(fit.to_json())
        print(f"{task}: Pearson r on dev {fit.correlation(read(work, directions, 'dev')):.3f}")
    (work / "regression.json").write_text(json.dumps({"credit": CREDIT, "fits": fits}))


if __name__ == "__main__":
    main()
