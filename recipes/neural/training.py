"""A training loop that shows progress and resumes from its last checkpoint."""

import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

import torch
from torch import Tensor, nn
from tqdm import tqdm

Batch = TypeVar("Batch")

SECONDS_BETWEEN_CHECKPOINTS = 180


def save(value: object, path: Path) -> None:
    """An interruption leaves the old file or the new one, never half of one."""
    partial = path.with_suffix(".partial")
    torch.save(value, partial)
    partial.replace(path)


def train(
    network: nn.Module,
    optimisers: Sequence[torch.optim.Optimizer],
    epochs: Sequence[Sequence[Batch]],
    losses: Callable[[Batch], Iterable[Tensor]],
    rate: Callable[[float], float],
    report: Callable[[], str],
    checkpoint: Path,
) -> None:
    """`rate` gives the share of the full learning rate, from the share of the run that is done."""
    steps = [(batch, at + 1 == len(epoch)) for epoch in epochs for at, batch in enumerate(epoch)]
    full_rates = [group["lr"] for each in optimisers for group in each.param_groups]
    done = 0
    if checkpoint.exists():
        state = torch.load(checkpoint)
        network.load_state_dict(state["network"])
        for optimiser, moments in zip(optimisers, state["optimisers"], strict=False):
            optimiser.load_state_dict(moments)
        torch.set_rng_state(state["random"])
        done = state["done"]
    groups = [group for each in optimisers for group in each.param_groups]
    saved, name = time.monotonic(), checkpoint.stem.partition("-")[0]
    for batch, ends_epoch in tqdm(steps[done:], name, len(steps), initial=done, mininterval=5):
        network.train()
        for group, full in zip(groups, full_rates, strict=True):
            group["lr"] = full * rate((done + 0.5) / len(steps))
        network.zero_grad()
        for loss in losses(batch):
            torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(network.parameters(), 2.0)
        for optimiser in optimisers:
            optimiser.step()
        done += 1
        if ends_epoch:
            network.eval()
            tqdm.write(f"{name}, step {done} of {len(steps)}: dev {report()}")
        if done == len(steps) or time.monotonic() - saved > SECONDS_BETWEEN_CHECKPOINTS:
            state = {
                "network": network.state_dict(),
                "optimisers": [each.state_dict() for each in optimisers if done < len(steps)],
                "random": torch.get_rng_state(),
                "done": done,
            }
            save(state, checkpoint)
            saved = time.monotonic()
    network.eval()


def has_fast_bfloat16() -> bool:
    """Without the processor's help, bfloat16 is far slower than float32."""
    return bool(torch.cpu._is_avx512_bf16_supported())
