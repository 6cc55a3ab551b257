"""The whole neural recipe at a tiny size, with an encoder made on the spot."""

import os
import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import torch
from transformers import BertConfig, BertModel, BertTokenizer

ROOT = Path(__file__).parents[2]
ARCSTEP = os.environ["ARCSTEP"]
sys.path.insert(0, str(ROOT / "recipes"))

from neural import oracle, raw_text, silver, training  # noqa: E402

NOUNS = ["dog", "cat", "bird", "fox", "cow", "hen", "watch", "duck"]
VERBS = ["sees", "likes", "follows", "watch", "duck"]
ADJECTIVES = ["old", "red", "small"]
HELD_OUT = "the old fox likes the red hen ."


def sentence(chance):
    """Rows of form, UPOS, head and label, by a small grammar."""
    rows = []

    def phrase(label, verb):
        adjectives = chance.sample(ADJECTIVES, chance.randrange(3))
        noun = len(rows) + len(adjectives) + 2
        rows.append(["the", "DET", noun, "det"])
        rows.extend([word, "ADJ", noun, "amod"] for word in adjectives)
        rows.append([chance.choice(NOUNS), "NOUN", verb or noun + 1, label])

    phrase("nsubj", None)
    rows.append([chance.choice(VERBS), "VERB", 0, "root"])
    verb = len(rows)
    if chance.random() < 0.7:
        phrase("obj", verb)
    return [*rows, [".", "PUNCT", verb, "punct"]]


def conllu(sentences):
    return "".join(
        "".join(
            f"{number}\t{form}\t{form}\t{upos}\t_\t_\t{head}\t{label}\t_\t_\n"
            for number, (form, upos, head, label) in enumerate(rows, 1)
        )
        + "\n"
        for rows in sentences
    )


def write_inputs(folder):
    chance = random.Random(1)
    (folder / "train.conllu").write_text(conllu(sentence(chance) for _ in range(300)))
    (folder / "dev.conllu").write_text(conllu(sentence(chance) for _ in range(30)))
    (folder / "text").mkdir()
    lines = [" ".join(row[0] for row in sentence(chance)) for _ in range(600)]
    (folder / "text/raw.txt").write_text("\r\n".join([*lines, HELD_OUT]), "utf-16")
    (folder / "held-out.txt").write_text("The old fox likes the red hen.\n")

    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", "the", ".", *NOUNS, *VERBS, *ADJECTIVES]
    vocabulary = {piece: number for number, piece in enumerate(dict.fromkeys(pieces))}
    BertTokenizer(vocab=vocabulary).save_pretrained(folder / "encoder")
    torch.manual_seed(0)
    config = BertConfig(
        vocab_size=len(vocabulary),
        hidden_size=64,
        num_hidden_layers=3,
        num_attention_heads=2,
        intermediate_size=64,
        max_position_embeddings=32,
    )
    BertModel(config).save_pretrained(folder / "encoder")


def run_recipe(folder):
    options = (
        "train.conllu --dev dev.conllu --text text --held-out held-out.txt --encoder encoder "
        "--teacher-epochs 25 --epochs 40 --width 32 --output tiny.arcstep -- --name tiny"
    )
    command = [ROOT / "recipes/neural.sh", *options.split()]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


class Miniature(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        write_inputs(cls.folder)
        cls.printed = run_recipe(cls.folder)

    def test_the_model_parses_unseen_sentences(self):
        gold = (self.folder / "dev.conllu").read_text()
        command = [ARCSTEP, "parse", "--model", self.folder / "tiny.arcstep", "--input", "conllu"]
        parsed = subprocess.check_output(command, input=gold, text=True)
        pairs = list(zip(gold.split("\n"), parsed.split("\n"), strict=True))
        self.assertGreater(sum(one == other for one, other in pairs), 0.97 * len(pairs))

    def test_rust_gives_pytorchs_probabilities(self):
        rows = [line.split("\t") for line in self.printed.splitlines() if "\t" in line]
        self.assertEqual([row[0] for row in rows], ["tags", "heads", "labels", "moves"])
        for kind, mean, largest in rows:
            self.assertLess(float(mean), 0.01, kind)
            self.assertLess(float(largest), 0.1, kind)

    def test_held_out_sentences_are_not_labelled(self):
        [folder] = self.folder.glob("tiny.work/silver-*")
        labelled = {" ".join(example.forms) for example in silver.read(folder)}
        self.assertGreater(len(labelled), 200)
        self.assertNotIn(HELD_OUT, labelled)

    def test_a_second_run_trains_nothing_and_gives_the_same_model(self):
        before = (self.folder / "tiny.arcstep").read_bytes()
        self.assertIn("student, step", self.printed)
        self.assertNotIn(", step", run_recipe(self.folder))
        self.assertEqual((self.folder / "tiny.arcstep").read_bytes(), before)


class Parts(unittest.TestCase):
    def trained(self, checkpoint, interrupt_at=None):
        torch.manual_seed(0)
        network = torch.nn.Sequential(torch.nn.Dropout(), torch.nn.Linear(3, 1))

        def losses(step):
            if step == interrupt_at:
                raise KeyboardInterrupt
            yield (network(torch.full((3,), step / 10)) - 1).square().sum()

        optimisers = [torch.optim.Adam(network.parameters(), 0.1)]
        training.train(network, optimisers, [range(10)], losses, lambda x: 1 - x, str, checkpoint)
        return network[1].weight.tolist()

    @mock.patch.object(training, "SECONDS_BETWEEN_CHECKPOINTS", -1)
    def test_an_interrupted_run_ends_as_an_unbroken_one(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        with self.assertRaises(KeyboardInterrupt):
            self.trained(folder / "broken.pt", 6)
        # Going on from the checkpoint never comes to step 2 again.
        self.assertEqual(self.trained(folder / "broken.pt", 2), self.trained(folder / "whole.pt"))

    def test_the_oracle_derives_a_tree_and_skips_crossing_arcs(self):
        self.assertEqual(oracle.derivation([2, 0, 2])[:, 4].tolist(), [0, 0, 1, 0, 2, 2])
        self.assertEqual(set(oracle.derivation([3, 0, 2, 1])[:, 4]), {oracle.NO_MOVE})

    def test_a_small_file_is_used_up_before_a_large_one(self):
        files = [[[f"{name}{n}"] for n in range(size)] for name, size in [("a", 400), ("b", 4)]]
        first = [words[0] for words in raw_text.in_order_of_use(files, set())][:50]
        self.assertEqual(sum(word.startswith("b") for word in first), 4)
