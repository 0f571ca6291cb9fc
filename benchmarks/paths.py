"""Random paths of ssa1996's scenario II, with couples, on two cores: time, and memory per job."""

from benchmarks.timing import shipped_project, timed_run


def main() -> None:
    for paths in (5_000, 50_000):
        overrides = [
            f"--set=scenarios.II.uncertainty.paths={paths}",
            # These extend II, and would take its paths too.
            *(
                f"--set=scenarios.{name}.uncertainty.paths=0"
                for name in ("II_stated", "II_by_cause")
            ),
        ]
        with shipped_project() as root:
            timing = timed_run(root, "ssa1996", "--only", "data", *overrides)
        print(
            f"{paths:,} paths, from clean, with all of the study's data: {timing.seconds:.1f} s. "
            f"Largest job {timing.peak_mb()} MB; a chunk {timing.peak_mb('sample')} MB; "
            f"the quantiles {timing.peak_mb('quantiles')} MB"
        )


if __name__ == "__main__":
    main()
