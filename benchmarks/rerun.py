"""How long ssa1996 takes to come up to date after one assumption changes."""

import time
from statistics import median

from benchmarks.timing import shipped_project, timed_run

TARGET_SECONDS = 15


def main() -> None:
    exhibits, whole = [], []
    with shipped_project() as root:
        timed_run(root, "ssa1996")
        print(f"Nothing changed: {timed_run(root, 'ssa1996').seconds:.1f} s")
        for level in (1.7, 1.8, 2.0):
            start = time.time()
            run = timed_run(
                root, "ssa1996", "--set", f"scenarios.II.fertility.ultimate_tfr={level}"
            )
            receipts = root / "intermediate/ssa1996/receipts"
            ends = [(receipts / f"{job}.json").stat().st_mtime for job in ("tables", "figures")]
            exhibits.append(max(ends) - start)
            whole.append(run.seconds)
    print(f"Scenario II's ultimate fertility changed: {len(run.jobs)} jobs; median of {len(whole)}")
    print(f"  tables and figures: {median(exhibits):.1f} s (target: {TARGET_SECONDS} s or less)")
    print(f"  everything, with the PDF, web page and workbook: {median(whole):.1f} s")


if __name__ == "__main__":
    main()
