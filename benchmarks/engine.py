"""The engine beside leapfrog-py, in one process on one core."""

import timeit
from collections.abc import Callable

from benchmarks.peer import peer_inputs, random_projections, run_peer
from cohortflow.projection.fast_totals import project_totals_fast
from cohortflow.projection.step import Conventions
from cohortflow.projection.totals import project_totals

CONVENTIONS = Conventions(migrants_give_birth=False)
ROUNDS = 7


def compare(count: int, calls: int) -> None:
    base, rates = random_projections(count)
    inputs = [peer_inputs(base, rates, one) for one in range(count)]

    def peer() -> None:
        for one in inputs:
            run_peer(one)

    contenders: dict[str, Callable[[], object]] = {
        "leapfrog-py": peer,
        "compiled": lambda: project_totals_fast(base, rates, CONVENTIONS),
        "plain numpy": lambda: project_totals(base, rates, CONVENTIONS),
        "copying the rates": lambda: [rate.copy() for rate in rates if rate is not None],
    }
    # Turn about, so that a busy moment hits all alike. The best round leaves out compilation.
    rounds = [
        [timeit.timeit(run, number=calls) for run in contenders.values()] for _ in range(ROUNDS)
    ]
    best = dict(zip(contenders, map(min, zip(*rounds, strict=True)), strict=True))
    print(f"{count:,} projections of 80 years, 2 sexes and 81 ages")
    for name, seconds in best.items():
        print(
            f"  {name:18} {1e6 * seconds / calls / count:7.1f} µs each, "
            f"{seconds / best['leapfrog-py']:5.2f} of leapfrog-py's time, "
            f"{seconds / best['copying the rates']:6.1f} times the copy"
        )


def main() -> None:
    compare(2000, calls=1)
    compare(1, calls=200)


if __name__ == "__main__":
    main()
