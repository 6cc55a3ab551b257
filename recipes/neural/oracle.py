"""The arc-standard derivation of a tree, for teaching the layer that scores moves."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

SHIFT, LEFT_ARC, RIGHT_ARC = range(3)
NO_WORD, NO_MOVE = -1, -100


def derivation(heads: Sequence[int]) -> NDArray[np.int16]:
    """A row a step: s0, s1, s2, q0 and the move.

    Heads that cross or form no tree give no moves, and teach only the arcs and labels.
    """
    steps = np.full((2 * len(heads), 5), NO_WORD, np.int16)
    steps[:, 4] = NO_MOVE
    head_of, waiting = [NO_WORD, *heads], Counter(heads)
    stack, front, rows = [NO_WORD, NO_WORD, 0], 1, []
    for _ in range(len(steps)):
        s2, s1, s0 = stack[-3:]
        q0 = front if front <= len(heads) else NO_WORD
        if s1 > 0 and head_of[s1] == s0 and not waiting[s1]:
            move = LEFT_ARC
            waiting[head_of[stack.pop(-2)]] -= 1
        elif s1 >= 0 and head_of[s0] == s1 and not waiting[s0] and (s1 > 0 or q0 == NO_WORD):
            move = RIGHT_ARC
            waiting[head_of[stack.pop()]] -= 1
        elif q0 != NO_WORD:
            move, front = SHIFT, front + 1
            stack.append(q0)
        else:
            return steps
        rows.append((s0, s1, s2, q0, move))
    return np.array(rows, np.int16)
