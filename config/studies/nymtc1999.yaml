format: 1
title: NYMTC population model, 1999
citation: >-
  New York Metropolitan Transportation Council (1999). Transportation Models and Data Initiative,
  Technical Memorandum No. 8.2: Population Model.

# The memorandum prints one of its 20 worksheets: Long Island's non-Hispanic White population.
base_date: 1990-04-01
last_year: 2020
step: 5
open_age: 85
input_years: step
events_by_age: true

population:
  counts: raw/nymtc1999/population.csv

fertility:
  rates: raw/nymtc1999/birth_rates.csv
  mothers: start
  sex_ratio_at_birth: 1.0408163265306123  # 51 boys to 49 girls

mortality:
  life_tables: raw/nymtc1999/life_tables.csv

calibration:
  births: raw/nymtc1999/registered_births.csv
  deaths: raw/nymtc1999/registered_deaths.csv
  survival: raw/nymtc1999/survival_ratios.csv
  # These years take in the first projected step, which therefore meets its registered totals.
  factor_years: 1980-1995
  migration_years: 1985-1990

migration:
  rates: history
  labour:
    # Borrowed: a printed result of the labour force model of Technical Memorandum 8.4.
    migrants: raw/nymtc1999/labour_migration.csv
    carried_forward: true

measures:
  expected_closed_population:
    label: Closed population at national death rates
    unit: persons
    of: {measure: closed_population}
    plus: {measure: cohort_deaths}
    minus: {measure: expected_deaths}
  carried_migration:
    label: Migration carried forward
    unit: persons
    of: {measure: cohort_migration}
    minus: {measure: labour_migration}
  end_population:
    label: Population at the end of the step
    unit: persons
    of: {measure: start_population, year: "+5"}
  assumed_total_fertility:
    label: Total fertility
    unit: children per woman
    of: {measure: input, file: raw/nymtc1999/birth_rates.csv}
    times: 5
  migration_ratio:
    label: Net migration rate
    unit: net migrants in five years per resident at the start
    of: {measure: net_migration}
    over: {measure: population}

scenarios:
  published: {}
