"""The steps in order: stages, teacher, silver data, student, model file."""

import json
import zlib
from argparse import Namespace
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

import torch
import transformers

from . import export, options, raw_text, silver, treebank
from .command import Arcstep
from .distil import Reader, distil
from .inputs import Inputs, commonest_forms, lexicon_classes, pretrained_vectors
from .student import WORD_SIZE, Student
from .targets import Example, gold_examples
from .teacher import Teacher, fine_tune


def fingerprint(values: Iterable[object]) -> str:
    """Part of a step's file name, so that changed inputs or settings never resume a stale file."""
    parts = [
        each.read_bytes() if isinstance(each, Path) else repr(each).encode() for each in values
    ]
    return f"{zlib.crc32(b''.join(parts)):08x}"


class Recipe:
    def __init__(self, given: Namespace) -> None:
        self.given, self.arcstep = given, Arcstep(given.arcstep)
        self.work: Path = given.work
        self.work.mkdir(parents=True, exist_ok=True)
        train = self.read(given.train)
        self.inventory = treebank.Inventory.of(train)
        if not (self.inventory.tags and self.inventory.labels):
            raise SystemExit(f"error: {given.train} has no tags or no labels to learn")
        self.gold = gold_examples(train, self.inventory)
        self.dev = gold_examples(self.read(given.dev), self.inventory)
        self.of_teacher = fingerprint(
            [given.train, given.encoder, given.teacher_layers, given.teacher_epochs]
        )

    def read(self, path: Path) -> list[treebank.Sentence]:
        return list(treebank.read(self.arcstep.output("convert", path)))

    def stages(self) -> Path:
        files = [self.given.train, *self.given.segmented]
        lists = {"--word-list": self.given.word_list, "--lexicon": self.given.lexicon}
        arguments = files + [part for pair in lists.items() if pair[1] for part in pair]
        path = self.work / f"stages-{fingerprint(arguments)}"
        if not path.exists():
            self.arcstep.output("network", "stages", *arguments, "--output", path)
        return path

    def teacher(self) -> Teacher:
        teacher = Teacher(self.given.encoder, self.given.teacher_layers, self.inventory)
        checkpoint = self.work / f"teacher-{self.of_teacher}.pt"
        fine_tune(teacher, self.gold, self.dev, self.given.teacher_epochs, checkpoint)
        return teacher

    def held_out(self) -> set[str]:
        sentences: list[Sequence[str]] = [example.forms for example in self.gold + self.dev]
        for path in self.given.held_out:
            if path.suffix == ".conllu":
                sentences += [sentence.forms for sentence in self.read(path)]
            else:
                sentences += [[line] for line in path.read_text("utf-8-sig").splitlines()]
        return set(map(raw_text.letters, sentences))

    def silver(self, teacher: Teacher, raw: list[list[raw_text.Words]]) -> list[Example]:
        folder, held_out = self.work / f"silver-{self.of_teacher}", self.held_out()
        sentences = raw_text.in_order_of_use(raw, held_out)
        silver.grow(teacher, sentences, self.given.silver_words, folder)
        return [it for it in silver.read(folder) if raw_text.letters(it.forms) not in held_out]

    def respellings(self) -> dict[str, str]:
        path = self.given.respellings
        rows = [
            line.split("\t") for line in (path.read_text("utf-8-sig") if path else "").splitlines()
        ]
        return {row[0]: row[1] for row in rows if len(row) > 1 and row[1]}

    def run(self) -> None:
        given, stages = self.given, self.stages()
        raw = raw_text.split(given.text, self.arcstep, stages)
        teacher = self.teacher()
        labelled = self.silver(teacher, raw)

        taught = Counter(form for example in self.gold + labelled for form in example.forms)
        counts = taught + Counter(form for file in raw for words in file for form in words)
        respellings = {form: other for form, other in self.respellings().items() if form in taught}
        for form, other in respellings.items():
            counts[other] += taught[form] // 2
        others = [*respellings.values(), *(form for each in self.dev for form in each.forms)]
        inputs = Inputs.of([*counts, *others], self.arcstep, stages)
        vocabulary = commonest_forms(counts, inputs, given.words)
        if len(vocabulary) < 2:
            raise SystemExit("error: too few words occur twice to train on")

        recorded = ["teacher_layers", "teacher_epochs", "epochs", "width"]
        settings = {name: getattr(given, name) for name in recorded}
        settings |= {"encoder": Path(given.encoder).name, "trained_words": taught.total()}
        vectors = pretrained_vectors(teacher, vocabulary, WORD_SIZE)
        del teacher, raw
        torch.manual_seed(0)
        classes = lexicon_classes(given.lexicon, vocabulary)
        student = Student(vectors, classes, self.inventory, given.width)
        reader = Reader(student, inputs, vocabulary, self.inventory, respellings)
        of_student = [self.of_teacher, settings, vocabulary, given.word_list, classes.tolist()]
        checkpoint = self.work / f"student-{fingerprint([*of_student, respellings])}.pt"
        distil(reader, self.gold, labelled, self.dev, given.epochs, checkpoint)

        network, sample = self.work / "student.safetensors", self.work / "sample.json"
        export.write_network(reader, vocabulary, self.inventory, json.dumps(settings), network)
        export.write_sample(reader, self.dev, self.inventory, sample)
        files = ["--train", given.train, "--dev", given.dev, "--output", given.output]
        self.arcstep.output("network", "pack", stages, network, *files, *given.pack)
        print(self.arcstep.output("network", "compare", given.output, sample), end="")


if __name__ == "__main__":
    chosen = options.read()
    torch.set_num_threads(chosen.threads)
    torch.manual_seed(0)
    transformers.logging.set_verbosity_error()
    try:
        Recipe(chosen).run()
    except KeyboardInterrupt:
        raise SystemExit("interrupted; the same command goes on from here") from None
