"""`init` and `read` on a user's files."""

import io

import numpy as np
import pandas as pd
import pytest

from cohortflow.errors import InputError
from support import assert_books_balance, build, contents, edit


@pytest.fixture
def files(tiny):
    return {
        kind: tiny / f"raw/main/{kind}.csv" for kind in ("population", "mortality", "fertility")
    }


def rewrite(path, change):
    change(pd.read_csv(path)).to_csv(path, index=False)


def result(root, name):
    return pd.read_parquet(root / f"results/main/{name}.parquet")


def test_init_copies_the_files_and_overwrites_nothing(init, files):
    root, warnings = init(**files)
    assert not warnings
    assert contents(root / "raw/main") == contents(files["population"].parent)
    before = contents(root)
    with pytest.raises(InputError, match="overwrites nothing"):
        init(**files, last_year=2040)
    assert contents(root) == before


def test_commented_settings_work_once_switched_on(init, files):
    root, _ = init(**files)
    for start in ("ultimate_tfr", "ultimate_year", "improvement", "low_fertility", "  fertility"):
        edit(root / "config/studies/main.yaml", f"  # {start}", f"  {start}")
    build(root, only_data=True)
    births = result(root, "events").groupby("scenario")["births"].sum()
    assert births["low_fertility"] == pytest.approx(0.8 * births["baseline"])


def test_a_refusal_makes_nothing_and_its_flag_settles_it(init, files, tmp_path):
    rates = pd.read_csv(files["mortality"])
    files["mortality"] = [tmp_path / "men: #1.csv", tmp_path / "{women}.csv"]
    for sex, path in zip(("male", "female"), files["mortality"], strict=True):
        rates[rates["sex"] == sex].drop(columns="sex").to_csv(path, index=False)
    with pytest.raises(InputError, match=r"--option '\{women\}.csv.sex=male'"):
        init(**files)
    assert not (tmp_path / "new").exists()
    options = ("--option", "men: #1.csv.sex=male", "--option", "{women}.csv.sex=female")
    root, _ = init(*options, **files)
    build(root, only_data=True)
    at_birth = result(root, "life_tables").query("age == 0").groupby("sex")["ex"].mean()
    assert at_birth["female"] > at_birth["male"]


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (("--base-date", "2020-02-30"), "not a date"),
        (("--last-year", 2010), "last_year must be"),
        (("--option", "fertility.unti=per_1000"), "Did you mean 'unit'"),
        (("--option", "fertility.unit=per_1001"), "Did you mean 'per_100"),
        (("--option", "migration.unit=thousands"), "names none of the files"),
        (("--option", "population.select={a: ["), "cannot be read"),
        (("--marriages", "marriages.csv"), "needs --divorces"),
        (("--example", "any"), "Give it alone"),
    ],
)
def test_wrong_flags(init, files, more, message):
    with pytest.raises(InputError, match=message):
        init(*more, **files)


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("mortality.unit=per_1000", "Life expectancy at birth is"),
        ("fertility.unit=per_1000", "Total fertility is 0.002"),
    ],
)
def test_a_wrong_unit_is_implausible(init, files, option, message):
    assert message in init("--option", option, **files)[1]


def test_implausible_sex_ratios(init, files, tmp_path):
    rewrite(
        files["population"], lambda p: p.eval("persons = persons * (1 + 999 * (sex == 'male'))")
    )
    (tmp_path / "ratio.csv").write_text("year,sex ratio\n2020,0.512\n")
    warnings = init(**files, sex_ratio=tmp_path / "ratio.csv")[1]
    assert "males per female is 1,000" in warnings
    assert "sex ratio at birth is 0.512" in warnings


def test_areas_make_a_regional_study_with_the_standard_report(init, files):
    rewrite(
        files["population"],
        lambda p: pd.concat(
            [p.assign(area="North"), p.eval("persons = persons * 2").assign(area="Süd")]
        ),
    )
    root, _ = init(**files)
    build(root)
    assert_books_balance(root / "results/main")
    last = result(root, "population").query("year == 2030").groupby("area")["persons"].sum()
    assert last["Süd"] == pytest.approx(2 * last["North"])
    by_area = result(root, "tables/table_6").query("column == '2030'")
    assert by_area["value"].tolist() == pytest.approx([*last, last.sum()])
    assert len(list((root / "results/main/figures").glob("*.png"))) == 7


def test_marital_files_switch_the_couples_model_on(init, files, tmp_path):
    texts = {
        "marital_status": "Sex,Age,Never married,Married,Widowed,Divorced\n"
        + "".join(f"{sex},15-24,90,10,0,0\n{sex},25+,20,60,10,10\n" for sex in "MF"),
        "marriages": "Age of groom,15-24,25-44,45+,Total\n15-24,90,20,0,110\n25-44,110,400,30,540\n"
        "45+,0,70,80,150\nTotal,200,490,110,800\n",
        "divorces": "Age of wife;Divorces\n15-24;30\n25-44;200\n45+;70\n",
    }
    for role, text in texts.items():
        (tmp_path / role).write_text(text)
    root, _ = init(**files, **{role: tmp_path / role for role in texts})
    build(root, only_data=True)
    assert_books_balance(root / "results/main")
    base = result(root, "population").query("year == 2020")
    assert base["persons"].sum() == pytest.approx(pd.read_csv(files["population"])["persons"].sum())
    assert base.query("age < 15 & marital_status != 'single'")["persons"].sum() == 0
    adults = base.query("age >= 25").groupby("marital_status")["persons"].sum()
    assert adults["married"] / adults.sum() == pytest.approx(0.6)
    first = result(root, "events").iloc[0]
    assert (first["marriages"], first["divorces"]) == pytest.approx((800, 300), rel=0.05)


def test_read_prints_tidy_csv(command, tmp_path):
    (tmp_path / "rates").write_text("period;age;value\n2020-2025;0;5,2\n2020-2025;1+;20\n")
    options = ["--option", "sex=male", "--option", "measure=qx", "--option", "unit=per_1000"]
    done = command("read", tmp_path / "rates", "--as", "mortality", *options)
    assert done.stdout == "year,sex,age,age_width,qx\n2020,male,0,1,0.0052\n2020,male,1,,0.02\n"
    assert "All rows are male" in done.stderr


def run_with(init, files, **changed):
    root, _ = init(**files | changed)
    build(root, only_data=True)
    assert_books_balance(root / "results/main")
    return root


@pytest.fixture(params=["own", "case"])
def extreme(request, files):
    """Return the clean files with one made extreme: by `change`, or the named input case."""

    def choose(kind, case, change):
        if request.param == "own":
            path = files["population"].with_name(case)
            change(pd.read_csv(files.get(kind, files["population"]))).to_csv(path, index=False)
            return files | {kind: path}
        folder = request.getfixturevalue("input_cases")
        return {name: folder / f"{name}.csv" for name in files} | {kind: folder / case}

    return choose


def test_very_high_mortality(init, extreme):
    files = extreme("mortality", "mortality_very_high.csv", lambda m: m.eval("mx = mx * 20"))
    table = result(run_with(init, files), "life_tables")
    assert table["qx"].between(0, 1).all()
    assert table.groupby(["year", "sex"])["lx"].diff().max() <= 0


def test_college_town(init, extreme, command):
    def students(people):
        return people.assign(persons=np.where(people["age"] == "20-24", 9000, 30))

    files = extreme("population", "population_college_town.csv", students)
    base = result(run_with(init, files), "population").query("year == 2020")
    given = pd.read_csv(
        io.StringIO(command("read", files["population"], "--as", "population").stdout)
    )
    groups = base.groupby(["sex", np.minimum(base["age"] // 5 * 5, 85)])["persons"].sum()
    assert groups.to_dict() == pytest.approx(given.set_index(["sex", "age"])["persons"].to_dict())


def test_exodus(init, extreme):
    def leavers(people):
        return people[["sex", "age"]].assign(net_migration=-1e6 * (people["age"] == "20-24"))

    root = run_with(init, extreme("migration", "migration_exodus.csv", leavers))
    said = b"".join(text for name, text in contents(root).items() if name.endswith(".json"))
    assert b"capped" in said
