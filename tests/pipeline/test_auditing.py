"""verify, explain, the drawn DAG and Snakemake's report."""

import hashlib
import json
import re
import shutil
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest

from cohortflow.audit.explanation import explanation
from cohortflow.errors import InputError
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.pipeline.verification import verify_project
from support import build, cohortflow, contents, edit, snakemake


def complaints(root, rebuild=False):
    try:
        verify_project(root, (), rebuild, print)
    except InputError as error:
        return {problem.file: problem for problem in error.problems}
    return {}


def explain(root, path):
    return "\n".join(explanation(root, Path(path)))


def test_a_rebuild_agrees_and_leaves_the_project_alone(clean_build):
    before = contents(clean_build)
    assert "byte for byte" in cohortflow("verify", "--rebuild", "--dir", clean_build).stdout
    assert contents(clean_build) == before


def test_verify_names_each_changed_missing_and_unexpected_file(built):
    shutil.rmtree(built / "intermediate/main")
    assert not complaints(built)
    edit(built / "results/main/report.html", "small", "large")
    edit(built / "results/index.html", "main", "mane")
    edit(built / "raw/main/fertility.csv", "0.12", "0.13")
    edit(built / "config/studies/main.yaml", "0.8", "0.7")
    edit(built / "config/reports/main.yaml", "small", "large")
    (built / "results/main/events.parquet").unlink()
    (built / "raw/main/history").mkdir()
    for stray in ("results/main/tables/table_9.png", "results/old.csv", "raw/main/history/new.csv"):
        (built / stray).write_text("stray")
    found = complaints(built)
    assert {file: re.split("[ :]", problem.cause)[0] for file, problem in found.items()} == {
        "results/main/report.html": "changed",
        "results/index.html": "changed",
        "raw/main/fertility.csv": "changed",
        "config/studies/main.yaml": "changed",
        "config/reports/main.yaml": "changed",
        "results/main/events.parquet": "missing",
        "results/main/tables/table_9.png": "unexpected",
        "results/old.csv": "unexpected",
        "raw/main/history/new.csv": "unexpected",
    }
    assert found["config/studies/main.yaml"].key == "scenarios.low.fertility.scale"


def test_only_a_rebuild_finds_a_result_forged_with_its_checksum(tiny):
    build(tiny, "mortality.scale=1.1", only_data=True)
    assert not complaints(tiny, rebuild=True)
    events = tiny / "results/main/events.parquet"
    honest = hashlib.sha256(events.read_bytes()).hexdigest()
    events.write_bytes(b"forged")
    edit(tiny / "results/main/manifest.json", honest, hashlib.sha256(b"forged").hexdigest())
    assert not complaints(tiny)
    assert "rebuilt" in complaints(tiny, rebuild=True)["results/main/events.parquet"].cause


@pytest.mark.parametrize("text", [None, "", "[]", '{"format": 1}', '{"format": 99}'])
def test_verify_refuses_a_missing_or_damaged_manifest(built, text):
    manifest = built / "results/main/manifest.json"
    manifest.unlink() if text is None else manifest.write_text(text)
    assert list(complaints(built)) == ["results/main/manifest.json"]


def test_results_say_nothing_of_where_and_by_whom_they_were_built(clean_build):
    manifest = (clean_build / "results/main/manifest.json").read_text()
    assert str(clean_build.parent) not in manifest and "seconds" not in manifest


def test_explain_follows_the_dag_as_last_built(tiny):
    source = (
        "files: {mortality.csv: {source: 'Yearbook, Table 7', corrections: [Row 3 is smudged]}}"
    )
    (tiny / "raw/main/sources.yaml").write_text(source)
    build(tiny, "mortality.scale=1.25", only_data=True)
    checksum = hashlib.sha256((tiny / "raw/main/mortality.csv").read_bytes()).hexdigest()
    edit(tiny / "raw/main/mortality.csv", "0.0", "0.1")

    text = cohortflow("explain", "results/main/life_tables.parquet", "--dir", tiny).stdout
    rules = re.findall(r"^  \d+\. (\w+)", text, re.MULTILINE)
    assert rules == ["ingest", "base_population", "life_tables", "collect"]
    for words in (
        "scale = 1.25",
        "method = path",
        checksum,
        "Yearbook, Table 7",
        "Row 3 is smudged",
    ):
        assert words in text
    assert "changed since the build" in text and "fertility.csv" not in text

    text = explain(tiny, "raw/main/fertility.csv")
    assert "population.parquet" in text and "life_tables.parquet" not in text


def test_explain_knows_every_result_and_nothing_else(clean_build):
    for name in contents(clean_build / "results"):
        assert explain(clean_build, clean_build / "results" / name).startswith(f"results/{name}")
    assert "columns = scenario" in explain(clean_build, "results/main/tables/table_1.png")
    with pytest.raises(InputError, match=r"Did you mean 'results/main/tables/table_1\.png'"):
        explain(clean_build, "results/main/tables/table_7.png")


def test_the_plan_is_snakemakes_dag_and_the_drawing_shows_it(clean_build):
    dot = snakemake(clean_build, "--dag")
    rule_of = dict(re.findall(r'(\d+)\[label = "(\w+)', dot))
    theirs = {(rule_of[a], rule_of[b]) for a, b in re.findall(r"(\d+) -> (\d+)", dot)}
    jobs = Plan(clean_build, Request()).jobs
    ours = {(other.rule, job.rule) for job in jobs for other in (*job.needs, *job.after)}
    assert ours == {edge for edge in theirs if edge[1] != "all"}

    boxes = ElementTree.parse(clean_build / "results/main/dag.svg").findall("{*}g")
    drawn = {box.find("{*}title").text.split("\n")[0] for box in boxes}
    assert drawn == {job.rule for job in jobs} - {"draw_dag", "manifest", "index"}
    corners = [map(int, re.findall(r"\d+", box.get("transform"))) for box in boxes]
    places = [
        (*xy, int(box.find("{*}rect").get("width"))) for xy, box in zip(corners, boxes, strict=True)
    ]
    for (x, y, width), (next_x, next_y, _) in combinations(sorted(places), 2):
        assert y != next_y or x + width < next_x


def test_snakemakes_report_has_captions_and_titles(built):
    snakemake(built, "--report", "workflow.html")
    page = (built / "workflow.html").read_text()
    for words in ("table_1.png", "holds its values unrounded", json.dumps("Population")):
        assert words in page
