"""Total rows and columns: checked against their parts, then left out."""

import numpy as np
import pandas as pd

from cohortflow.ingest.coverage import age_patterns, place_of, series_ids, summary_groups
from cohortflow.ingest.labels import TOTAL, UNKNOWN
from cohortflow.ingest.log import Log, quoted
from cohortflow.ingest.rows import LINE, VALUE, keys_of

# Agencies perturb small cells to protect privacy; a total off by less than this only warns.
_PERTURBATION = 0.001
# Rows of totals, the keys that they sum over, and the rows of their parts.
Sum = tuple[pd.DataFrame, list[str], pd.DataFrame]


def set_totals_aside(frame: pd.DataFrame, log: Log) -> tuple[pd.DataFrame, list[Sum]]:
    """Return the rows that are no totals, and each sort of total with its parts."""
    for key in keys_of(frame):
        if (frame[key] == TOTAL).all():
            if key in log.kind.required:
                raise log.refusal(f"The file has only totals over {key}", f"Divide them by {key}.")
            frame = frame.drop(columns=key)
    keys = keys_of(frame)
    summed = frame[keys] == TOTAL
    is_total = summed.any(axis=1)
    totals = frame[is_total]
    frame = frame[~is_total] if len(totals) else frame
    sums: list[Sum] = []
    if "age" in frame and len(frame) and not log.kind.generic:
        frame = _without_summaries(frame, sums, log)
    for _, rows in totals.groupby([summed[key][is_total] for key in keys]) if len(totals) else ():
        over = [key for key in keys if rows[key].iloc[0] == TOTAL]
        sums.append((rows, over, frame))
    if len(totals):
        names = ", ".join(key.replace("_", " ") for key in keys if summed[key].any())
        log.note(f"Totals over {names} are left out.")
    for key in keys:
        if (unknown := frame[key] == UNKNOWN).any():
            if log.kind.counts and (lost := frame.loc[unknown, VALUE].sum()):
                log.warnings.append(f"Rows of unknown age are left out; they sum to {lost:,.10g}.")
            frame = frame[~unknown]
    if frame.empty:
        raise log.refusal("The file has only totals", "Give the values that they sum.")
    return frame, sums


def _without_summaries(frame: pd.DataFrame, sums: list[Sum], log: Log) -> pd.DataFrame:
    """Drop groups such as 65+ that are given beside the finer groups they sum."""
    keep = np.ones(len(frame), bool)
    for series, rows in age_patterns(frame, [key for key in keys_of(frame) if key != "age"]):
        groups = [label for label in series["age"].unique() if label != UNKNOWN]
        summaries = summary_groups(groups) if groups else {}
        if summaries:
            log.note(f"Ages that sum up finer groups are left out: {quoted(summaries)}.")
            block = frame.iloc[rows]
            keep[rows] = ~block["age"].isin(list(summaries))
            for label, parts in summaries.items():
                ages = block["age"]
                sums.append((block[ages == label], ["age"], block[ages.isin(parts)]))
    return frame if keep.all() else frame[keep]


def _last_digit(values: pd.Series) -> float:
    """Return the power of ten to which the values seem rounded."""
    sample = values.dropna().to_numpy()[:10_000]
    steps = (10.0**power for power in range(3, -7, -1))
    return next((s for s in steps if np.allclose(np.round(sample / s) * s, sample, 1e-12, 0)), 0.0)


def check_total(totals: pd.DataFrame, over: list[str], parts: pd.DataFrame, log: Log) -> None:
    """Compare totals over some keys with the sums of their parts, allowing for rounding."""
    if parts.empty:
        return
    keys = [name for name in keys_of(totals) if name not in over]
    both = pd.concat([totals[keys], parts[keys]]).astype(dict.fromkeys(keys, "category"))
    ids = series_ids(both, keys)
    of_totals, of_parts = ids[: len(totals)], ids[len(totals) :]
    added = np.bincount(of_parts, parts[VALUE], ids.max() + 1)[of_totals]
    count = np.bincount(of_parts, minlength=ids.max() + 1)[of_totals]
    stated = totals[VALUE].to_numpy()
    rounding = (count + 1) / 2 * _last_digit(parts[VALUE]) + 1e-9 * abs(stated)
    excess = np.where(count > 0, abs(added - stated) - rounding, 0)

    def describe(at: int) -> tuple[str, int]:
        row = totals.iloc[at]
        sizes = f"{stated[at]:,.10g}, but its parts sum to {added[at]:,.10g}"
        return f"The total{place_of(row, keys_of(totals))} is {sizes}", row[LINE]

    wrong = np.flatnonzero(excess > _PERTURBATION * abs(stated))
    remedy = "Correct the wrong value, or remove the total."
    log.repeated(map(describe, wrong.tolist()), len(wrong), remedy)
    if not len(wrong) and len(slightly := np.flatnonzero(excess > 0)):
        log.warnings.append("{} (line {}).".format(*describe(slightly[0])))
    elif not len(wrong) and count.any():
        log.note("Totals were checked against their parts.")
