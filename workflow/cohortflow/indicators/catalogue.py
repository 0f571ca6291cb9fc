"""Every built-in measure, by name."""

from cohortflow.indicators import cohorts, events, given_tables, regions, structure, vital_rates

MEASURES = (
    structure.MEASURES
    | events.MEASURES
    | vital_rates.MEASURES
    | cohorts.MEASURES
    | regions.MEASURES
    | given_tables.MEASURES
)
