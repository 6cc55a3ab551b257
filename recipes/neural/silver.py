"""The teacher's distributions and hints for raw text, in shards so that a run can resume."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from tqdm import tqdm

from .components import Components
from .heads import lengths_of
from .raw_text import Words, letters
from .targets import HINT_SIZE, HINT_STEP, KEPT, Example, batches
from .teacher import Teacher
from .training import has_fast_bfloat16, save

WORDS_A_SHARD = 50_000
PIECES_A_BATCH = 1024
SENTENCES_FOR_COMPONENTS = 500
ARRAYS = ["classes", "chances", "hints"]


def likeliest(logits: Tensor) -> tuple[Tensor, Tensor]:
    chances = logits.softmax(-1)
    chances = torch.nn.functional.pad(chances, (0, max(0, KEPT - chances.shape[-1])))
    best = chances.topk(KEPT)
    return best.indices * (best.values > 0), best.values / best.values.sum(-1, keepdim=True)


def encoded(teacher: Teacher, sentences: Sequence[Words]) -> Iterator[tuple[list[Words], Tensor]]:
    lengths = [teacher.piece_count(forms) for forms in sentences]
    for batch in batches(lengths, PIECES_A_BATCH, np.random.default_rng(0)):
        chosen = [sentences[index] for index in batch]
        yield chosen, teacher.encode(chosen)


@torch.inference_mode()
def hint_components(teacher: Teacher, sentences: Sequence[Words], path: Path) -> Components:
    """Found once, so that the hints of every shard mean the same."""
    if not path.exists():
        sample = [
            teacher.heads.hidden(vectors[1 : len(forms) + 1])
            for chosen, words in encoded(teacher, sentences[:SENTENCES_FOR_COMPONENTS])
            for forms, vectors in zip(chosen, words, strict=True)
        ]
        save(tuple(Components.of(torch.cat(sample), HINT_SIZE, 0.25)), path)
    return Components(*torch.load(path))


@torch.inference_mode()
def label(teacher: Teacher, sentences: Sequence[Words], hinting: Components) -> Iterator[Example]:
    for chosen, words in encoded(teacher, sentences):
        heads = likeliest(teacher.heads.arcs(words, lengths_of(chosen)))
        labels = likeliest(teacher.heads.labels(words, heads[0][..., 0]))
        kinds = [likeliest(teacher.heads.tag(words)), heads, labels]
        classes = torch.stack([kind[0] for kind in kinds], 2).short().numpy()
        chances = torch.stack([kind[1] for kind in kinds], 2).half().numpy()
        steps = hinting.reduce(teacher.heads.hidden(words)) / HINT_STEP
        hints = steps.round().clamp(-127, 127).char().numpy()
        for row, forms in enumerate(chosen):
            own = (row, slice(1, len(forms) + 1))
            yield Example(forms, classes[own], chances[own], hints[own])


def write_shard(examples: Sequence[Example], path: Path) -> None:
    arrays = {name: np.concatenate([getattr(it, name) for it in examples]) for name in ARRAYS}
    text = "\n".join("\t".join(example.forms) for example in examples)
    save({"text": text, **{name: torch.from_numpy(it) for name, it in arrays.items()}}, path)


def read(folder: Path) -> list[Example]:
    examples = []
    for path in sorted(folder.glob("*.pt")):
        shard, start = torch.load(path), 0
        arrays = [shard[name].numpy() for name in ARRAYS]
        for line in shard["text"].split("\n"):
            forms = line.split("\t")
            own = slice(start, start + len(forms))
            examples.append(Example(forms, *(array[own] for array in arrays)))
            start = own.stop
    return examples


def grow(teacher: Teacher, sentences: Iterable[Words], words: int, folder: Path) -> None:
    """Labels sentences that the folder lacks, until it has so many words or they run out."""
    folder.mkdir(exist_ok=True)
    labelled = read(folder)
    known = {letters(example.forms) for example in labelled}
    done = sum(len(example.forms) for example in labelled)
    fresh = (forms for forms in sentences if letters(forms) not in known and teacher.fits(forms))
    if has_fast_bfloat16():
        teacher.encoder.bfloat16()
    with tqdm(desc="silver", total=max(words, done), initial=done, unit="word") as progress:
        while done < words:
            shard, size = [], 0
            while size < min(WORDS_A_SHARD, words - done) and (forms := next(fresh, None)):
                shard.append(forms)
                size += len(forms)
            if not shard:
                break
            hinting = hint_components(teacher, shard, folder / "components")
            write_shard(list(label(teacher, shard, hinting)), folder / f"{done:010}.pt")
            done += size
            progress.update(size)
    teacher.encoder.float()
