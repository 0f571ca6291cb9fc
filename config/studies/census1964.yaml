format: 1
title: Projections of the population of the United States, 1964
citation: >-
  Siegel, J. S., Zitter, M. and Akers, D. S. (1964). Projections of the Population of the United
  States, by Age and Sex: 1964 to 1985, with Extensions to 2010. Current Population Reports,
  Series P-25, No. 286. US Bureau of the Census.

base_date: 1963-07-01
last_year: 2010
events_in_last_year: true
# Years and cohorts run from July to June.
input_years: step

# The baseline is Series B, on which the report's variants rest.
population:
  counts: raw/census1964/population.csv
  split: beers

fertility:
  method: cohort
  rates: raw/census1964/birth_rates_1959_61.csv
  cohort:
    completed: raw/census1964/completed_fertility_B.csv
    # They carry the authors' smoothing by eye of 1962-67. Null gives the report's general rule.
    waypoints: raw/census1964/waypoints_B.csv
    # Estimated: the report prints them only for groups of five cohorts.
    births_to_date: raw/census1964/births_to_date.csv
    first_year: 1962
    undercount: {1959: 0.02, 1960: 0}
    # An error that the report declares: Series B, C and D used each year's rates a year late.
    lag: 1
  # Appendix E. These schedules give the first marriages and first births of Table E-5 only.
  parity:
    marriage_rates: raw/census1964/first_marriage_rates.csv
    birth_rates: raw/census1964/first_birth_rates.csv
    # Estimated: the report does not print the population by colour.
    group_shares: {white: 0.88, nonwhite: 0.12}
  # Inferred from the ratio of total fertility to gross reproduction in Table A-2.
  sex_ratio_at_birth: 1.05

mortality:
  survival_ratios: raw/census1964/survival_ratios.csv

migration:
  counts: raw/census1964/net_migration.csv

scenarios:
  A:
    fertility:
      cohort:
        completed: raw/census1964/completed_fertility_A.csv
        waypoints: raw/census1964/waypoints_A.csv
        lag: 0
  B: {}
  C:
    fertility:
      cohort:
        completed: raw/census1964/completed_fertility_C.csv
        waypoints: raw/census1964/waypoints_C.csv
  D:
    fertility:
      cohort:
        completed: raw/census1964/completed_fertility_D.csv
        waypoints: raw/census1964/waypoints_D.csv
  Y:
    fertility: {method: period, rates: raw/census1964/birth_rates_1960_63.csv, cohort: null}
  B_rapid_mortality:
    extends: B
    # Estimated: the report prints only this assumption's life expectancy.
    mortality: {survival_ratios: raw/census1964/survival_ratios_rapid.csv}
  B_constant_mortality:
    extends: B
    mortality: {survival_ratios: raw/census1964/survival_ratios_constant.csv}
  B_no_immigration:
    extends: B
    migration: {net: 0}
  # The Scripps Foundation projected from 1960 in five-year steps. Here its cohorts start from the
  # Bureau's base of 1963, and borrow the Bureau's age pattern between their waypoints.
  scripps_high:
    extends: scripps_medium
    fertility:
      cohort:
        completed: raw/census1964/completed_fertility_scripps_high.csv
        waypoints: raw/census1964/waypoints_scripps_high.csv  # estimated
  scripps_medium:
    fertility:
      cohort:
        completed: raw/census1964/completed_fertility_scripps_medium.csv
        waypoints: raw/census1964/waypoints_scripps_medium.csv
        births_to_date: null  # estimated from the waypoints
        first_year: null
        undercount: {1960: 0}
        lag: 0
  scripps_low:
    extends: scripps_medium
    fertility:
      cohort:
        completed: raw/census1964/completed_fertility_scripps_low.csv
        waypoints: raw/census1964/waypoints_scripps_low.csv  # estimated

measures:
  population_share:
    label: Share of the population
    of: {measure: population}
    over: {age: all}
  percent_change:
    label: Change
    of: {measure: population, year: end}
    minus: {year: start}
    over: {year: start}
  yearly_growth:
    label: Change in a year
    of: {measure: population_change}
    over: {measure: population}
  resident_population:
    label: Resident population
    unit: persons
    of: {measure: population}
    minus: {measure: armed_forces_abroad, year: all}
  interim_excess:
    label: Interim projection less the new one
    unit: persons
    of: {measure: interim_projection}
    minus: {measure: population}
  interim_excess_share:
    label: Relative excess of the interim projection
    of: {measure: interim_excess}
    over: {measure: population}

  # What immigration adds: a series less the one without it.
  immigration_growth:
    label: Growth due to immigration
    unit: persons
    of: {measure: population_change}
    minus: {scenario: B_no_immigration}
  immigration_births:
    label: Births due to immigration
    unit: persons
    of: {measure: births}
    minus: {scenario: B_no_immigration}
  immigration_deaths:
    label: Deaths due to immigration
    unit: persons
    of: {measure: deaths}
    minus: {scenario: B_no_immigration}
  immigration_share:
    label: Share of the population due to immigration
    of: {measure: population}
    minus: {scenario: B_no_immigration}
    over: {}

  # The period 1960-65 joins three observed years to two projected ones.
  births_1960_65:
    label: Births
    unit: persons
    of: {measure: births, year: 1963-1965}
    plus: {year: 1960-1963}
  person_years_1960_65:
    label: Five times the population at the period's middle
    of: {measure: population, year: 1963}
    plus: {year: 1962}
    times: 2.5
  crude_birth_rate_1960_65:
    label: Crude birth rate
    of: {measure: births_1960_65}
    over: {measure: person_years_1960_65}
  crude_death_rate_1960_65:
    label: Crude death rate
    of: {measure: deaths, year: 1963-1965}
    plus: {year: 1960-1963}
    over: {measure: person_years_1960_65}

  # A calendar year is half of each of two steps.
  calendar_births:
    label: Births
    unit: persons
    of: {measure: births}
    plus: {year: "-1"}
    times: 0.5
  calendar_crude_birth_rate:
    label: Crude birth rate
    of: {measure: calendar_births}
    over: {measure: population}
  calendar_general_fertility:
    label: General fertility rate
    of: {measure: calendar_births}
    over: {measure: population, sex: female, age: 15-44}
  calendar_total_fertility:
    label: Total fertility
    unit: children per woman
    of: {measure: total_fertility}
    plus: {year: "-1"}
    times: 0.5
  calendar_birth_rate:
    label: Birth rate of a five-year age group
    of: {measure: calendar_total_fertility}
    times: 0.2
  births_per_girl:
    label: Births per girl born
    of: {measure: births}
    over: {sex: female}
  gross_reproduction:
    label: Gross reproduction rate
    unit: daughters per woman
    of: {measure: total_fertility}
    over: {measure: births_per_girl}
  calendar_gross_reproduction:
    label: Gross reproduction rate
    unit: daughters per woman
    of: {measure: calendar_total_fertility}
    over: {measure: births_per_girl}

  # Series Y has no cohort assumptions: its cohorts add period rates to their births so far.
  corrected_births_to_come:
    label: Births to come, per woman counted or not
    of: {measure: births_to_come}
    times: 0.98039  # 1 / 1.02, for the undercount
  completed_fertility_continued:
    label: Completed fertility
    unit: children per woman
    of: {measure: corrected_births_to_come}
    plus: {measure: births_to_date, scenario: A}
  first_births:
    label: First births
    unit: persons
    of: {measure: births_by_order, order: 1}
    times: 1.05  # the report's allowance for births outside marriage
