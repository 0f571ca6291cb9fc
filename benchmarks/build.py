"""Clean builds of the shipped studies on two cores, and a run with nothing to do."""

from statistics import median

from benchmarks.timing import shipped_project, timed_run

STUDIES = ["ssa1996", "ssa1980", "census1964", "nchs1983", "nymtc1999"]


def main() -> None:
    for count in (1, 4, 5):
        with shipped_project() as root:
            full, again = (timed_run(root, *STUDIES[:count]) for _ in range(2))
        print(
            f"{', '.join(STUDIES[:count])}: {full.seconds:.1f} s for {len(full.jobs)} jobs, "
            f"the largest {full.peak_mb()} MB; with nothing to do {again.seconds:.1f} s"
        )
        if count == 1:
            each = [usage[0] for name, usage in full.jobs.items() if ": project " in name]
            print(f"  a scenario's projection: median {median(each):.2f} s, most {max(each):.2f} s")


if __name__ == "__main__":
    main()
