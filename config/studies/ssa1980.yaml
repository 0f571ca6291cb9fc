format: 1
title: United States population projection by marital status, 1980
citation: >-
  Wilkin, J. C. (1980). United States Population Projection by Marital Status for OASDI Cost
  Estimates, 1980. Actuarial Study No. 84. Social Security Administration, Office of the Actuary.

base_date: 1977-07-01
last_year: 2060

population:
  counts: raw/ssa1980/population.csv
  couples: raw/ssa1980/couples.csv
  split: karup_king

fertility:
  # Borrowed: the age pattern. The report states only total fertility.
  rates: {file: raw/ssa1996/birth_rates_II.csv, select: {year: 1994}}
  base_tfr: 1.8
  ultimate_tfr: 2.1
  ultimate_year: 2005

mortality:
  # Estimated: the age pattern is borrowed from raw/nchs1983, and the level is that of Table 3.
  rates: raw/ssa1980/death_rates.csv
  improvement:
    # Estimated, to give the stated fall of the age-adjusted death rates by 2080.
    ultimate: raw/ssa1980/ultimate_reductions.csv
    transition: {starting: raw/ssa1980/starting_reductions.csv, ultimate_year: 2000}
  split: karup_king
  weights: population
  by_status: raw/ssa1980/death_probabilities_by_status.csv

migration:
  # Borrowed: the immigrants' sexes and ages.
  counts: raw/nchs1983/immigration.csv
  net: 400000

marriage:
  method: rectangular
  # Inferred: these are taken to be by age at the end of the year.
  rectangular_rates: raw/ssa1980/marriage_rates.csv
  # Borrowed: the report does not print its rates by previous status.
  by_status: raw/ssa1996/marriage_rates_by_status.csv
  migrants: unmarried
  index_unit: per_100000
  index: {1977: 393045}  # the sum of the rectangular rates

divorce:
  method: share_of_couples
  observed: raw/ssa1980/divorces.csv
  index_unit: per_1000
  index: {1977: 23}
  # Inferred from the printed divorces. The text takes the share of all couples: see II_stated.
  husbands_under: 70

measures:
  share:
    label: Share of the age group
    of: {measure: population}
    over: {marital_status: all}
  share_of_wives:
    label: Share of all wives' ages
    of: {measure: input}
    over: {wife_age: all}
  # As in the report, a year's events are divided by the population at that year's end.
  marriages_per_person:
    label: Marriage rate
    unit: per person a year
    of: {measure: marriages}
    over: {measure: population, year: "+1"}
  marriages_per_unmarried_woman:
    label: Marriage rate of unmarried women
    unit: per unmarried woman a year
    of: {measure: marriages, age: all}
    over: {measure: population, year: "+1", sex: female, marital_status: "single,widowed,divorced"}
  divorces_per_person:
    label: Divorce rate
    unit: per person a year
    of: {measure: divorces}
    over: {measure: population, year: "+1"}
  divorces_per_married_woman:
    label: Divorce rate of married women
    unit: per married woman a year
    of: {measure: divorces}
    over: {measure: couples, year: "+1"}

scenarios:
  II: {}
  II_stated: {extends: II, divorce: {husbands_under: null}}
