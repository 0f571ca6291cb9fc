"""Probability intervals: random paths around a scenario, run through the one engine."""
