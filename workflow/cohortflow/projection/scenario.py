"""Runs the engine on one scenario's labelled rates."""

import xarray as xr

from cohortflow.axes import SEXES, SPOUSES
from cohortflow.notes import Notes
from cohortflow.projection.aligner import BATCH, Aligner, Rates, Schedule
from cohortflow.projection.drivers import local_model, step_rates
from cohortflow.projection.marital_scenario import marital_results
from cohortflow.projection.parents import parents_inputs, scaled_trends
from cohortflow.projection.step import adjusted_survival
from cohortflow.projection.totals import Totals, project_totals
from cohortflow.rates.context import in_order


def project_scenario(rates: Rates, schedule: Schedule, notes: Notes) -> dict[str, xr.Dataset]:
    """Return `population`, `events` and `events_by_sex`, and with a base of couples also
    `couples`, `unions` (marriages and divorces by ages at the step's end) and `widowings`."""
    base = rates["base"]["persons"]
    align = Aligner(base, schedule)
    with_couples = "base_couples" in rates
    start = base.sum("marital_status") if with_couples else base
    _warn_of_shared_counts(rates["migrants"], align, notes)
    rates = with_migrants_placed(rates, start)
    drivers = step_rates(rates, align)
    local = local_model(rates, align, control_totals(rates, start, schedule))
    totals = project_totals(start.to_numpy(), drivers, schedule.conventions, local, schedule.by_age)
    _warn_of_caps(totals, align, notes)

    years, step_years, ages = schedule.years, schedule.step_years, base["age"].to_numpy().tolist()
    flows = ["births", "deaths", "net_migration", *(["adjustment"] if "controls" in rates else [])]
    by_sex = xr.Dataset(
        {name: align.label(getattr(totals, name), step_years, sex=SEXES) for name in flows}
    )
    results = {"events": by_sex.sum("sex"), "events_by_sex": by_sex}
    persons = align.label(totals.persons, years, sex=SEXES, age=ages)
    if schedule.by_age:
        results["flows"] = align.label_all(totals.sheets, step_years, sex=SEXES, age=ages)
    if "trend_fits" in rates:
        results["trends"] = scaled_trends(rates["trend_fits"], persons)
    if totals.capped.any():
        capped = align.label(totals.capped, step_years, sex=SEXES)
        results["capped"] = capped.to_dataset(name="persons")
    if not with_couples:
        return results | {"population": persons.to_dataset(name="persons")}

    results |= marital_results(rates, align, totals.persons, adjusted_survival(drivers)[0])
    results["events"] = results["events"].assign(results["unions"].sum(SPOUSES).data_vars)
    results["events"]["widowings"] = results["widowings"]["widowings"].sum(["sex", "age"])
    return results


def with_migrants_placed(rates: Rates, start: xr.DataArray) -> Rates:
    """Share a total of migrants among areas or groups that its counts lack, by their size."""
    migrants = rates["migrants"]
    lacking = [dim for dim in BATCH if dim in start.dims and dim not in migrants.dims]
    if not (lacking and migrants.attrs.get("for_all_places")):
        return rates
    sizes = start.sum([dim for dim in start.dims if dim not in lacking])
    sizes = sizes if sizes.any() else sizes + 1
    placed = in_order(migrants["net_migration"] * sizes / sizes.sum())
    return {**rates, "migrants": migrants.assign(net_migration=placed)}


def control_totals(rates: Rates, start: xr.DataArray, schedule: Schedule) -> xr.DataArray | None:
    """Return the parents' population at the end of each step: as given, or projected whole."""
    if "controls" not in rates:
        return None
    if "control_totals" in rates:
        totals = rates["control_totals"]["persons"]
    else:
        inputs = parents_inputs(rates, start)
        base = inputs["base"]["persons"]
        align = Aligner(base, schedule)
        drivers, local = step_rates(inputs, align), local_model(inputs, align, None)
        persons = project_totals(base.to_numpy(), drivers, schedule.conventions, local).persons
        totals = align.label(persons[1:], schedule.step_years, sex=SEXES, age=start["age"].data)
    if rates["controls"].attrs["match"] == "total":
        return totals.sum([dim for dim in totals.dims if dim not in ("year", "area")])
    return totals


def _warn_of_shared_counts(migrants: xr.Dataset, align: Aligner, notes: Notes) -> None:
    for dim, labels in align.batch.items():
        shared = dim not in migrants.dims and not migrants.attrs.get("for_all_places")
        if shared and len(labels) > 1 and migrants["net_migration"][0].any():
            notes.warn(
                f"migration.counts is not by {dim}, so each of the {len(labels)} {dim}s gets all "
                "of those migrants. To share a total among them, also set migration.net."
            )


def _warn_of_caps(totals: Totals, align: Aligner, notes: Notes) -> None:
    capped = align.label(totals.capped, align.schedule.step_years, sex=SEXES)
    if capped.sum() >= 0.5:
        worst = capped.isel(capped.argmax(...))
        where = ", ".join(f"{dim} {worst[dim].item()}" for dim in capped.dims)
        notes.warn(
            f"Emigration was capped where more people would leave than were there: "
            f"{capped.sum().item():,.0f} in all, most in {where}."
        )
