"""Every built-in measure, by name."""

from cohortflow.indicators import events, structure, vital_rates

MEASURES = structure.MEASURES | events.MEASURES | vital_rates.MEASURES
