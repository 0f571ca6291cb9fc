"""Draw the study's DAG."""

from cohortflow.audit.dag import Node, merge_alike
from cohortflow.audit.dag_drawing import draw
from cohortflow.jobs.task import Task


def run(task: Task) -> None:
    nodes = {id_: Node(**node) for id_, node in task.settings["graph"].items()}
    task.outputs[0].write_bytes(draw(task.study, merge_alike(nodes)).encode())
