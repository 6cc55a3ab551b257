"""The measures that the similarity recipe tunes its vectors by."""

import sys
import unittest
from pathlib import Path

import torch

sys.path.insert(0, str(Path(__file__).parents[2] / "recipes"))

from meaning.tunable import LEAST_RARITY, Words, padded  # noqa: E402

torch.set_num_threads(1)

DOG, CAT, RUN = range(3)
INU, PETTO = range(2)


def words():
    english = [{"rarity": 255}, {"rarity": 255}, {"rarity": 127.5}]
    japanese = [
        {"rarity": 255, "glosses": [[DOG, 255]]},
        {"rarity": 255, "glosses": [[CAT, 40], [DOG, 30]]},
    ]
    return Words({"en": {"entries": english}, "ja": {"entries": japanese}}, 2 * torch.eye(3))


def measures(words, first, second, language="en"):
    """Of a sentence in that language and an English one."""
    terms = words(language, padded([first], 4, -1))
    return terms.measures(words("en", padded([second], 4, -1))).ravel()


class Tunable(unittest.TestCase):
    def assert_near(self, found, wanted):
        torch.testing.assert_close(found, torch.tensor(wanted), atol=2e-3, rtol=0)

    def test_a_word_weighs_its_rarity_squared(self):
        self.assert_near(measures(words(), [DOG, RUN], [CAT, RUN]), [1 / 17, 1 / 5])

    def test_padding_matches_no_word(self):
        self.assert_near(measures(words(), [DOG], [CAT]), [0.0, 0.0])
        self.assert_near(measures(words(), [], [DOG]), [0.0, 0.0])

    def test_a_japanese_word_is_the_mean_of_its_glosses(self):
        self.assert_near(measures(words(), [INU], [DOG], "ja"), [1.0, 1.0])
        self.assert_near(measures(words(), [PETTO], [DOG], "ja"), [0.6, 0.6])

    def test_learning_draws_words_together(self):
        tuned = words()
        tuned.learn(600, lambda it: -measures(it, [DOG, RUN], [CAT]).sum())
        self.assertGreater(measures(tuned, [DOG], [CAT])[0], 0.9)

    def test_rarities_stay_within_what_a_byte_stores(self):
        tuned = words()

        def loss(it):
            dog, run = it.rarities["en"](torch.tensor([DOG, RUN])).ravel()
            return run - dog

        tuned.learn(600, loss)
        self.assert_near(tuned.rarities["en"].weight.ravel(), [1.0, 1.0, LEAST_RARITY])
