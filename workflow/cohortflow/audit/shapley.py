"""Splits a change among its causes, in a way that does not depend on their order.

Shapley, L. S. (1953), A value for n-person games. Demographers know it as Das Gupta's
decomposition: a cause's share is its effect averaged over every order of making the changes.
"""

from collections.abc import Callable, Iterator, Sequence
from math import comb

import numpy as np

from cohortflow.axes import Array


def combinations_in_turn(causes: Sequence[str]) -> Iterator[frozenset[str]]:
    """Yield every set of causes, each one cause apart from the last (a Gray code)."""
    for count in range(2 ** len(causes)):
        bits = count ^ (count >> 1)
        yield frozenset(cause for at, cause in enumerate(causes) if bits >> at & 1)


def shapley_values(
    causes: Sequence[str], outcome: Callable[[frozenset[str]], Array]
) -> dict[str, Array]:
    """Return each cause's share of outcome(all causes) - outcome(none)."""
    outcomes = {chosen: outcome(chosen) for chosen in combinations_in_turn(sorted(causes))}
    count = len(causes)
    return {
        cause: np.sum(
            [
                (outcomes[others | {cause}] - value) / (count * comb(count - 1, len(others)))
                for others, value in outcomes.items()
                if cause not in others
            ],
            axis=0,
        )
        for cause in causes
    }
