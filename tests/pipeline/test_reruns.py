"""A change reruns what depends on it and nothing else, and ends at a clean build's bytes."""

import os
import re
import shutil
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

import cohortflow as package
import support
from cohortflow.errors import InputError
from cohortflow.pipeline.execution import execute
from cohortflow.pipeline.plan import Plan, Request
from cohortflow.resources import SHIPPED
from support import build, cohortflow, contents, edit, snakemake

STUDY, REPORT = "config/studies/main.yaml", "config/reports/main.yaml"
LISTED = {"tabulate", "tables", "figures", "annotate", "report_pdf", "report_page", "workbook"}
PROJECTED = {"check_inputs", "collect.population", "collect.events", "manifest", *LISTED}


def stale(root):
    return [job.id for job in Plan(root, Request()).stale_jobs()]


def ran(output):
    return set(re.findall(r"^\[\d+/\d+\] main: (\w+)", output, re.MULTILINE))


def assert_as_if_clean(root, rebuild=build):
    fresh = root.with_name("fresh")
    for folder in ("config", "raw"):
        shutil.copytree(root / folder, fresh / folder)
    rebuild(fresh)
    assert contents(root / "results") == contents(fresh / "results")


def test_a_raw_file_reruns_its_component_alone(built):
    edit(built / "raw/main/fertility.csv", "0.12", "0.13")
    done = build(built)
    assert done[0].startswith("ingest.fertility-")
    scenarios = {f"{rule}.{s}" for rule in ("fertility", "project") for s in ("baseline", "low")}
    assert set(done[1:]) == scenarios | PROJECTED
    assert_as_if_clean(built)


def test_a_setting_reruns_its_scenario_alone_under_plain_snakemake(built):
    edit(built / STUDY, "scale: 0.8", "scale: 0.7")
    stamps = {p.stem: p.stat().st_mtime_ns for p in built.glob("intermediate/main/receipts/*")}
    snakemake(built, "--cores", 2)
    after = {p.stem: p.stat().st_mtime_ns for p in built.glob("intermediate/main/receipts/*")}
    assert after.keys() == stamps.keys()
    assert {job for job in after if after[job] != stamps[job]} == {
        "fertility.low",
        "project.low",
        *PROJECTED,
    }
    assert_as_if_clean(built)


def test_a_renumbered_table_reruns_no_projection_and_does_not_linger(built):
    edit(built / REPORT, "number: 1", "number: 2")
    assert set(build(built)) == {*LISTED, "manifest"}
    assert not list(built.glob("results/main/tables/table_1*"))
    assert_as_if_clean(built)


def test_a_removed_scenario_does_not_linger(built):
    edit(built / STUDY, "  low: {fertility: {scale: 0.8}}\n", "")
    assert not [job for job in build(built) if job.endswith("baseline")]
    assert not [path for path in built.glob("intermediate/**/*") if "low" in path.name]
    assert_as_if_clean(built)


def test_a_removed_report_does_not_linger_even_without_receipts(built):
    shutil.rmtree(built / "intermediate")
    (built / REPORT).unlink()
    (built / "results/index.html").unlink()
    build(built)
    assert_as_if_clean(built)


def test_a_run_removes_only_what_it_wrote(built):
    (built / "results/main/my notes.txt").write_text("mine")
    build(built, "fertility.scale=1.1", only_data=True)
    assert {path.name for path in (built / "results").rglob("*")} == {
        *("main", "my notes.txt", "manifest.json", "dag.svg"),
        *("population.parquet", "events.parquet", "life_tables.parquet"),
    }


def test_an_edit_to_the_code_reruns_the_jobs_that_import_it(built, tmp_path):
    checkout = tmp_path / "checkout"
    shutil.copytree(Path(package.__file__).parent, checkout / "workflow/cohortflow")
    for folder in ("workflow/rules", "workflow/profiles"):
        shutil.copytree(SHIPPED / folder, checkout / folder)
    shutil.copy(SHIPPED / "Snakefile", checkout)
    with (checkout / "workflow/cohortflow/projection/totals.py").open("a") as module:
        module.write(
            "\n_unedited = project_totals\n"
            "def project_totals(start, *others, **named):\n"
            "    return _unedited(2 * start, *others, **named)\n"
        )
    edited = os.environ | {"PYTHONPATH": str(checkout / "workflow")}
    before = contents(built / "results")
    refused = cohortflow("verify", "--dir", built, env=edited, fails=True)
    assert "cohortflow/projection/totals.py: changed" in refused.stderr

    rules = ran(cohortflow("run", "--dir", built, env=edited).stdout)
    assert "project" in rules
    assert rules.isdisjoint({"ingest", "base_population", "life_tables", "fertility", "migration"})
    assert (
        contents(built / "results")["main/population.parquet"] != before["main/population.parquet"]
    )
    assert_as_if_clean(built, lambda root: cohortflow("run", "--dir", root, env=edited))


def test_a_new_version_of_a_library_reruns_the_jobs_that_use_it(built, tmp_path):
    (tmp_path / "site" / f"xlsxwriter-{version('xlsxwriter')}.post1.dist-info").mkdir(parents=True)
    upgraded = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path / "site"), *sys.path])}
    assert ran(cohortflow("run", "--dir", built, env=upgraded).stdout) == {"workbook", "manifest"}
    assert_as_if_clean(built, lambda root: cohortflow("run", "--dir", root, env=upgraded))


def test_comments_touch_and_a_move_rerun_nothing(built):
    for file in (STUDY, REPORT, "config/config.yaml"):
        (built / file).write_text("# A comment.\n" + (built / file).read_text())
    for path in (*built.glob("intermediate/**/*.parquet"), *built.glob("raw/main/*")):
        path.touch()
    moved = built.rename(built.with_name("moved, with a space"))
    assert "Nothing to do" in cohortflow("run", "--dir", moved).stdout
    assert "Nothing to be done" in snakemake(moved, "--cores", 1)


def test_an_edit_that_keeps_size_and_time_is_seen(built):
    for file, job in (
        ("raw/main/fertility.csv", "project.low"),
        ("results/main/dag.svg", "draw_dag"),
    ):
        status = (built / file).stat()
        edit(built / file, "12", "13")
        os.utime(built / file, ns=(status.st_atime_ns, status.st_mtime_ns))
        assert job in stale(built)


def test_an_override_lasts_for_one_run(built, clean_build):
    build(built, "scenarios.low.fertility.scale=0.5", only_data=True)
    assert "project.baseline" not in build(built)
    assert contents(built / "results") == contents(clean_build / "results")


def test_the_data_alone_leaves_an_up_to_date_report_alone(built):
    assert build(built, only_data=True) == []
    assert stale(built) == []


def test_a_job_refuses_inputs_that_other_settings_made(built):
    plan = Plan(built, Request(overrides=["fertility.scale=2"]))
    job = next(job for job in plan.jobs if job.id == "project.baseline")
    with pytest.raises(InputError, match=r"fertility\.baseline was not made from the present"):
        execute(built, job.as_data())


def test_the_bytes_are_the_same_in_any_folder_locale_zone_and_cores(clean_build, tmp_path):
    root = support.tiny(tmp_path / "ein anderer Ordner" / "städtchen")
    elsewhere = {"LC_ALL": "POSIX", "LANG": "de_DE", "TZ": "XXX-13:45", "PYTHONHASHSEED": "7"}
    cohortflow("run", "--cores", 1, cwd=root, env=os.environ | elsewhere)
    results = contents(root / "results")
    assert {Path(name).suffix for name in results} >= {".png", ".pdf", ".xlsx", ".html", ".svg"}
    assert results == contents(clean_build / "results")
