"""Times UDPipe 1 from raw text to CoNLL-U for speed.js: speed.py MODEL TEXT RUNS."""

import json
import sys
import time
from pathlib import Path

from ufal.udpipe import Model, Pipeline


def main(model_path: str, text_path: str, runs: str) -> None:
    model = Model.load(model_path)
    if model is None:
        sys.exit(f"{model_path} is not a UDPipe model")
    pipeline = Pipeline(model, "tokenize", Pipeline.DEFAULT, Pipeline.DEFAULT, "conllu")
    text = Path(text_path).read_text(encoding="utf-8")
    words = sum(line.split("\t")[0].isdigit() for line in pipeline.process(text).split("\n"))
    seconds = []
    for _ in range(int(runs)):
        start = time.perf_counter()
        pipeline.process(text)
        seconds.append(time.perf_counter() - start)
    print(json.dumps({"words": words, "seconds": seconds}))


if __name__ == "__main__":
    main(*sys.argv[1:])
