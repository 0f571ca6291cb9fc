"""With default settings, against agencies' own results and an independent projection."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

from cohortflow.resources import SHIPPED
from support import assert_books_balance, build

KINDS = ("population", "mortality", "fertility", "migration")
LIFE_TABLES = {
    "male": "PerLifeTables_M_Hist_TR2020.csv",
    "female": "PerLifeTables_F_Hist_TR2020.csv",
}


def assert_matches(init, folder, published):
    """Project a UN folder, and compare with persons by year and age in 2050 and 2100."""
    files = {kind: folder / f"{kind}.csv" for kind in KINDS}
    ratio = folder / "sex_ratio_at_birth.csv"
    root, warnings = init(**files, sex_ratio=ratio, base_date="2025-07-01", last_year=2100)
    build(root, only_data=True)
    ours, theirs = (
        table.groupby(["year", pd.cut(table["age"], [-1, 19, 64, 200])])["persons"]
        .sum()
        .unstack()
        .loc[[2050, 2100]]
        for table in (pd.read_parquet(root / "results/main/population.parquet"), published)
    )
    total, by_age = (
        abs(ours.sum(axis=1) / theirs.sum(axis=1) - 1),
        abs(ours / theirs - 1).max(axis=1),
    )
    print(folder.name, (100 * pd.DataFrame({"total": total, "worst age group": by_age})).round(2))
    assert not warnings
    assert total.max() < 0.004
    assert by_age.max() < 0.006


@pytest.mark.parametrize("country", ["australia", "japan", "niger", "united-states"])
def test_un_projection(init, public_data, country):
    published = pd.read_csv(public_data / "wpp" / country / "published_population.csv")
    ages = published["age"].str.extract(r"(\d+)")[0].astype(int)
    published = published.assign(age=ages, persons=published["population"])
    assert_matches(init, public_data / "wpp" / country, published)


def emigrant_country(folder):
    """Project an invented country from January to January by single ages, as the UN does.

    Write its inputs as the UN publishes them, in groups and periods, and return its July stocks.
    """
    age, years = np.arange(121), range(2025, 2101)
    middle = age + 0.5

    def death_rates(year):
        rates = 0.0004 + 0.00006 * np.exp(0.09 * middle) + 0.03 * 0.12**age
        return np.outer([1.3, 1], np.minimum(rates, 0.75)) * 0.989 ** (year - 2025)

    def birth_rates(year):
        shape = np.where((age >= 15) & (age < 50), (middle - 14) ** 3 * np.exp(-middle / 3.8), 0)
        return shape / shape.sum() * (1.9 + 1.3 * 0.97 ** (year - 2025))

    leaving = np.exp(-(((age - 24) / 9) ** 2)) + 0.3 * np.exp(-age / 12)
    leaving = np.outer([0.55, 0.45], leaving * (age < 60)) / leaving.sum()
    persons = np.outer([1, 1], 1500 * np.exp(-0.02 * age - (age / 72) ** 5))
    rows, july = {kind: [] for kind in KINDS}, {}
    for year in years:
        rates, migrants = (
            death_rates(year),
            -0.02 * 0.985 ** (year - 2025) * persons.sum() * leaving,
        )
        survivors = np.exp(rates - rates.cumsum(axis=1))
        lived = survivors * -np.expm1(-rates) / rates
        # Infants who die do so early in the year.
        lived[:, 0] = survivors[:, 1] + 0.15 * (1 - survivors[:, 1])
        later = np.zeros_like(persons)
        later[:, 1:] = persons[:, :-1] * lived[:, 1:] / lived[:, :-1]
        births = birth_rates(year) @ (persons[1] + later[1]) / 2
        later[:, 0] = births * np.array([1.05, 1]) / 2.05 * lived[:, 0]
        july[year], persons = (persons + later + migrants) / 2, later + migrants
        rows["fertility"] += [
            (year, f"{a}-{a + 4}", birth_rates(year)[a : a + 5].mean()) for a in range(15, 50, 5)
        ]
        for s, sex in enumerate(("male", "female")):
            rows["migration"] += [(year, sex, a, migrants[s, a]) for a in range(60)]
            if year % 5 == 2:
                firsts = [0, 1, *range(5, 105, 5)]
                grouped = np.add.reduceat(
                    survivors[s] * -np.expm1(-rates[s]), firsts
                ) / np.add.reduceat(lived[s], firsts)
                rows["mortality"] += [
                    (f"{year - 2}-{year + 3}", sex, *row)
                    for row in zip(firsts, grouped, strict=True)
                ]
    for sex, counts in zip(("male", "female"), july[2025], strict=True):
        firsts = range(0, 105, 5)
        rows["population"] += [
            (sex, *row) for row in zip(firsts, np.add.reduceat(counts, firsts), strict=True)
        ]
    headers = (
        "sex,age,persons",
        "period,sex,age,mx",
        "year,age,asfr",
        "year,sex,age,net_migration",
    )
    for kind, header in zip(KINDS, headers, strict=True):
        pd.DataFrame(rows[kind], columns=header.split(",")).to_csv(
            folder / f"{kind}.csv", index=False
        )
    (folder / "sex_ratio_at_birth.csv").write_text("year,males_per_female\n2025,1.05\n")
    return pd.concat(
        pd.DataFrame({"year": year, "age": age, "persons": july[year].sum(axis=0)})
        for year in years
    )


def test_heavy_emigration(init, tmp_path):
    """Two per cent of the population leave in the first year."""
    assert_matches(init, tmp_path, emigrant_country(tmp_path))


def test_social_security_life_expectancy(init, public_data):
    tables = [public_data / "ssa" / name for name in LIFE_TABLES.values()]
    root, _ = init(
        population=public_data / "wpp/united-states/population.csv",
        mortality=tables,
        fertility=public_data / "hfd/USAasfrRR.txt",
        base_date="2025-01-01",
        last_year=2026,
    )
    # Any population will do, once it has no year of its own.
    people = root / "raw/main/population.csv"
    pd.read_csv(people).drop(columns="year").to_csv(people, index=False)
    build(root, "base_date=1900-01-01", "last_year=2018", only_data=True)
    ours = pd.read_parquet(root / "results/main/life_tables.parquet")
    for sex, table in zip(LIFE_TABLES, tables, strict=True):
        published = pd.read_csv(table, skiprows=4).query("x in (0, 65)").set_index(["Year", "x"])
        computed = ours[ours["sex"] == sex].set_index(["year", "age"])["ex"].loc[published.index]
        errors = abs(computed.to_numpy() - published["e(x)"].to_numpy())
        print(f"{sex}: worst error {errors.max():.4f} years")
        assert len(errors) == 2 * 118
        assert errors.max() < 0.02


def test_couples_from_social_security_population(init, public_data):
    people = public_data / "ssa/SSPopJul_TR2024.csv"
    root, _ = init(
        population=people,
        mortality=[public_data / "ssa" / name for name in LIFE_TABLES.values()],
        fertility=public_data / "hfd/USAasfrRR.txt",
        base_date="2020-07-01",
        last_year=2040,
    )
    rates = {name: f"raw/main/{name}_rates.csv" for name in ("marriage", "divorce")}
    for file in rates.values():
        shutil.copy(SHIPPED / "raw/ssa1996" / Path(file).name, root / file)
    with (root / "config/studies/main.yaml").open("a") as settings:
        yaml.safe_dump({name: {"rates": file} for name, file in rates.items()}, settings)
    build(root, only_data=True)
    assert_books_balance(root / "results/main")
    given = pd.read_csv(people).query("Year == 2020").sum()
    base = pd.read_parquet(root / "results/main/population.parquet").query("year == 2020")
    married = base.query("marital_status == 'married'")["persons"].sum()
    assert base["persons"].sum() == pytest.approx(given["Total"])
    assert married == pytest.approx(given["M Mar"] + given["F Mar"], rel=1e-3)
    assert (pd.read_parquet(root / "results/main/events.parquet")["marriages"] > 1e6).all()


def test_tutorial(public_data, tmp_path):
    text = (Path(__file__).parents[2] / "docs/tutorial.md").read_text()
    for name in set(re.findall(r"`([\w-]+\.(?:csv|txt))`", text)):
        shutil.copy(next(public_data.rglob(name)), tmp_path)
    script = f'cohortflow() {{ "{sys.executable}" -m cohortflow "$@"; }}\n'
    script += "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL))
    done = subprocess.run(["sh", "-ec", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "given up to 2017, and hold" in done.stdout
    results = tmp_path / "usa/results/main"
    for name in ("report.html", "report.pdf", "tables.xlsx"):
        assert (results / name).stat().st_size
    totals = (
        pd.read_parquet(results / "population.parquet")
        .groupby(["scenario", "year"])["persons"]
        .sum()
    )
    assert totals["baseline", 2024] == pytest.approx(340_110_988)
    assert totals["growth", 2070] > totals["baseline", 2070] + 46e6
