format: 1
title: Changing mortality patterns, health services utilization and health care expenditures, 1983
citation: >-
  Rice, D. P., Rosenberg, H. M., Curtin, L. R. and Hodgson, T. A. (1983). Changing Mortality
  Patterns, Health Services Utilization, and Health Care Expenditures. National Center for
  Health Statistics.

base_date: 1977-07-01
last_year: 2003

population:
  # Borrowed: the report starts from Social Security's population of 1976, which it does not print.
  counts: raw/ssa1980/population.csv

fertility:
  # Borrowed: the report states only 2.1 children for women born after 1970. These are the rates
  # observed in 1975.
  rates: {file: raw/ssa1996/history/table_4.csv, select: {year: 1975}, column: value, unit: per_1000}
  ultimate_tfr: 2.1
  # Inferred: women born in 1970 then reach the mean age of childbearing, 25. It was preferred
  # to 2005, the year in Social Security's projection of 1980, for fitting the print better.
  ultimate_year: 1995
  sex_ratio_at_birth: 1.05

mortality:
  rates: raw/nchs1983/death_rates.csv
  split: whittaker_henderson
  weights: population
  survival: exact_age

migration:
  counts: raw/nchs1983/immigration.csv

scenarios:
  constant: {}
  declining:
    mortality:
      trend: {since: 1966, straight_to: 2003}

demand:
  limited_activity:
    label: People with limited activity
    unit: persons
    rates: raw/nchs1983/limited_activity.csv
  physician_visits:
    label: Physician visits
    unit: visits a year
    rates: raw/nchs1983/physician_visits.csv
  hospital_days:
    label: Hospital days
    unit: days a year
    rates: raw/nchs1983/hospital_days.csv
  nursing_home_residents:
    label: Nursing home residents
    unit: persons
    rates: raw/nchs1983/nursing_home_residents.csv
  physician_spending:
    label: Spending on physicians
    unit: 1978 dollars a year
    rates: raw/nchs1983/physician_spending.csv
    follows: physician_visits
    measured_in: raw/nchs1983/population_1978.csv
  hospital_spending:
    label: Spending on hospital care
    unit: 1978 dollars a year
    rates: raw/nchs1983/hospital_spending.csv
    follows: hospital_days
    measured_in: raw/nchs1983/population_1978.csv
  nursing_home_spending:
    label: Spending on nursing homes
    unit: 1978 dollars a year
    rates: raw/nchs1983/nursing_home_spending.csv
    follows: nursing_home_residents
    measured_in: raw/nchs1983/population_1978.csv

# The scenario `observed` is the report's history, in raw/nchs1983/history/.
measures:
  population_share: &share
    label: Share of all ages
    of: {measure: population}
    over: {age: all}
  population_increase: &increase
    label: Increase since 1978
    of: {measure: population}
    minus: &in_1978 {scenario: observed, year: 1978}
    over: *in_1978
  population_past_increase: &past_change
    label: Change since 1953
    of: {measure: population}
    minus: &in_1953 {scenario: observed, year: 1953}
    over: *in_1953
  death_rate_past_change: {<<: *past_change, of: {measure: mean_death_rate}}
  death_rate_change:
    label: Change since 1978
    of: {measure: mean_death_rate}
    minus: {scenario: constant, year: 1978}
    over: {scenario: constant, year: 1978}
  death_rate_error:
    {<<: *increase, label: Excess over the final rate, of: {measure: mean_death_rate}}
  limited_activity_per_person: &per_person
    label: Per person
    of: {measure: limited_activity}
    over: {measure: population}
  physician_visits_per_person: {<<: *per_person, of: {measure: physician_visits}}
  hospital_days_per_person: {<<: *per_person, of: {measure: hospital_days}}
  nursing_home_residents_per_person: {<<: *per_person, of: {measure: nursing_home_residents}}
  physician_spending_per_person: {<<: *per_person, of: {measure: physician_spending}}
  hospital_spending_per_person: {<<: *per_person, of: {measure: hospital_spending}}
  nursing_home_spending_per_person: {<<: *per_person, of: {measure: nursing_home_spending}}

  limited_activity_share: {<<: *share, of: {measure: limited_activity}}
  physician_visits_share: {<<: *share, of: {measure: physician_visits}}
  hospital_days_share: {<<: *share, of: {measure: hospital_days}}
  nursing_home_residents_share: {<<: *share, of: {measure: nursing_home_residents}}
  physician_spending_share: {<<: *share, of: {measure: physician_spending}}
  hospital_spending_share: {<<: *share, of: {measure: hospital_spending}}
  nursing_home_spending_share: {<<: *share, of: {measure: nursing_home_spending}}

  limited_activity_increase: {<<: *increase, of: {measure: limited_activity}}
  physician_visits_increase: {<<: *increase, of: {measure: physician_visits}}
  hospital_days_increase: {<<: *increase, of: {measure: hospital_days}}
  nursing_home_residents_increase: {<<: *increase, of: {measure: nursing_home_residents}}
  physician_spending_increase: {<<: *increase, of: {measure: physician_spending}}
  hospital_spending_increase: {<<: *increase, of: {measure: hospital_spending}}
  nursing_home_spending_increase: {<<: *increase, of: {measure: nursing_home_spending}}

  physician_visits_per_person_increase:
    {<<: *increase, of: {measure: physician_visits_per_person}}
  hospital_days_per_person_increase:
    {<<: *increase, of: {measure: hospital_days_per_person}}
  nursing_home_residents_per_person_increase:
    {<<: *increase, of: {measure: nursing_home_residents_per_person}}
  physician_spending_per_person_increase:
    {<<: *increase, of: {measure: physician_spending_per_person}}
  hospital_spending_per_person_increase:
    {<<: *increase, of: {measure: hospital_spending_per_person}}
  nursing_home_spending_per_person_increase:
    {<<: *increase, of: {measure: nursing_home_spending_per_person}}
