"""Make a scenario's rates of demand per person."""

from cohortflow import store
from cohortflow.jobs.context import base, rates_context
from cohortflow.jobs.task import Task
from cohortflow.rates.demand import demand_rates
from cohortflow.settings.demand import Demand


def run(task: Task) -> None:
    demands = {name: Demand.model_validate(d) for name, d in task.settings["demand"].items()}
    datasets = demand_rates(demands, rates_context(task), base(task)["base"]["persons"])
    store.write_folder(datasets, task.outputs[0])
