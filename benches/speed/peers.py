"""Times a peer on raw text: peers.py udpipe|spacy MODEL TEXT RUNS."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

# Parses a text and gives a function that counts the words, so that counting is not timed.
Parse = Callable[[str], Callable[[], int]]


def udpipe(path: str) -> Parse:
    from ufal.udpipe import Model, Pipeline

    model = Model.load(path)
    if model is None:
        sys.exit(f"{path} is not a UDPipe model")

    def parse(text: str) -> Callable[[], int]:
        pipeline = Pipeline(model, "tokenize", Pipeline.DEFAULT, Pipeline.DEFAULT, "conllu")
        conllu = pipeline.process(text)
        return lambda: sum(line.split("\t")[0].isdigit() for line in conllu.split("\n"))

    return parse


def spacy(name: str) -> Parse:
    from spacy import load

    pipeline = load(name, exclude=["ner"])

    def parse(text: str) -> Callable[[], int]:
        documents = list(pipeline.pipe(text.split("\n\n")))
        return lambda: sum(not word.is_space for document in documents for word in document)

    return parse


def main(peer: str, model: str, text_path: str, runs: str) -> None:
    text = Path(text_path).read_text(encoding="utf-8")
    start = time.perf_counter()
    parse = {"udpipe": udpipe, "spacy": spacy}[peer](model)
    loading = time.perf_counter() - start
    words = parse(text)()
    seconds = []
    for _ in range(int(runs)):
        start = time.perf_counter()
        parse(text)
        seconds.append(time.perf_counter() - start)
    print(json.dumps({"words": words, "loading": loading, "seconds": seconds}))


if __name__ == "__main__":
    main(*sys.argv[1:])
