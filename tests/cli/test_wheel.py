import os
import subprocess
import sys
import zipfile

from cohortflow.resources import SHIPPED
from support import cohortflow


def test_a_wheel_carries_the_rules_and_the_studies(tmp_path):
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(command, cwd=SHIPPED, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path / "site")}}

    cohortflow("init", "x", "--example", "nchs1983", **elsewhere)
    cohortflow("run", "--dir", "x", **elsewhere)
    assert (tmp_path / "x/results/nchs1983/report.pdf").is_file()
    elsewhere["cwd"] = tmp_path / "x"
    command = [sys.executable, "-m", "snakemake", "--list-rules"]
    listed = subprocess.run(command, check=True, capture_output=True, text=True, **elsewhere)
    assert "life_tables" in listed.stdout
    where = [sys.executable, "-c", "from cohortflow.resources import RULES; print(RULES)"]
    assert str(tmp_path / "site") in subprocess.check_output(where, text=True, **elsewhere)
