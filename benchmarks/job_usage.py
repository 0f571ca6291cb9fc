"""The most memory and time that a job of each rule takes in the shipped studies.

cohortflow.pipeline.batches holds these figures, to size a job's first run on a cluster.
"""

from benchmarks.timing import shipped_project, timed_run


def main() -> None:
    with shipped_project() as root:
        jobs = timed_run(root).jobs
    by_rule: dict[str, list[tuple[float, int]]] = {}
    for title, usage in jobs.items():
        by_rule.setdefault(title.split()[1], []).append(usage)
    for rule, usages in by_rule.items():
        seconds, peak_mb = (max(column) for column in zip(*usages, strict=True))
        print(f"{rule:20} {peak_mb:6} MB {seconds:6.1f} s")


if __name__ == "__main__":
    main()
