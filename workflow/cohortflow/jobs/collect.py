"""Join one dataset of every scenario into a result file."""

from collections.abc import Iterator

import pyarrow as pa
import pyarrow.compute as pc

from cohortflow import store
from cohortflow.jobs.task import Task


def _chunks(task: Task) -> Iterator[pa.Table]:
    for job in task.needs:
        data = store.Folder(task.root / job["outputs"][0])[task.settings["dataset"]]
        data = data.sel(year=slice(None, task.settings["last_year"]))
        if task.settings.get("adjustment"):
            # Every scenario gets the column, in the same place, if any has control totals.
            others = [name for name in data.data_vars if name != "adjustment"]
            data = data[others].assign(adjustment=data.get("adjustment", 0 * data["births"]))
        if youngest := task.settings.get("youngest"):
            data = data.sel(husband_age=slice(youngest, None), wife_age=slice(youngest, None))
        chunks = store.tidy_chunks(data.expand_dims(scenario=[job["name"]]))
        if "quantile" in data.dims:
            # The last year has stocks, but may have no events.
            chunks = (chunk.filter(pc.is_finite(chunk["value"])) for chunk in chunks)
        yield from chunks


def run(task: Task) -> None:
    store.write_chunks(_chunks(task), task.outputs[0], {})
