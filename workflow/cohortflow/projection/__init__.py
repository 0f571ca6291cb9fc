"""The cohort-component engine: arrays in, arrays out."""
