format: 1
title: Social Security Area population projections, 1996
citation: >-
  Bell, F. C. and Kumar, R. (1996). Social Security Area Population Projections: 1996.
  Actuarial Study No. 110. Social Security Administration, Office of the Chief Actuary.

base_date: 1994-01-01
last_year: 2080
events_in_last_year: true

# The baseline is the report's intermediate alternative, II.
population:
  counts: raw/ssa1996/population.csv
  couples: raw/ssa1996/couples.csv
  split: beers

fertility:
  rates: raw/ssa1996/birth_rates_II.csv
  ultimate_tfr: 1.9
  ultimate_year: 2020
  sex_ratio_at_birth: 1.05

mortality:
  # Estimated: the rates of 1994, which the report does not print by age.
  rates: [raw/ssa1996/death_rates_1994.csv, raw/ssa1996/death_rates_II.csv]
  split: beers
  weights: population
  by_status: raw/ssa1996/death_rates_by_status.csv
  # Estimated: the report does not print the 1980 census weights.
  standard_population: raw/ssa1996/standard_population.csv

migration:
  counts: [raw/ssa1996/immigration_legal_II.csv, raw/ssa1996/immigration_other_II.csv]
  # Inferred from the printed results, which balance only at 1,110, 875 and 700 thousand a year.
  # The text states 1,150, 900 and 750 thousand: see the _stated scenarios.
  net: {1994: 900000, 1995: 865000, 1996: 875000}
  arrival: throughout
  # Inferred: the printed results fit best with immigrants' ages taken on 1 January.
  ages_at: start

marriage:
  # Inferred: the grid stands at the 1994 level of the index, whatever its title says.
  rates: raw/ssa1996/marriage_rates.csv
  by_status: raw/ssa1996/marriage_rates_by_status.csv
  index_unit: per_100000
  index: {1994: 5429}
  trend_from: 5547  # the mean of 1989-94
  ultimate_rate: 5230
  ultimate_year: 2020

divorce:
  # Inferred: as for marriage.
  rates: raw/ssa1996/divorce_rates.csv
  index_unit: per_100000
  index: {1994: 2141, 1995: 2135}
  ultimate_rate: 2090
  ultimate_year: 2020

# Off until uncertainty.paths is set. Variation is fitted to the report's history, but for two
# judgements: migration, of which it prints none, and fertility's pull towards the scenario, since
# the fit alone is a random walk that ends anywhere from under 1 to over 4 children.
uncertainty:
  fertility: {persistence: 0.97}
  mortality: {since: 1946}  # after the influenza of 1918 and both wars
  migration: {sd: 130000, persistence: 0.8}

measures:
  disunity:
    label: Disunity ratio
    unit: divorced per married or widowed person
    of: {measure: population, marital_status: divorced}
    over: {marital_status: "married,widowed"}

scenarios:
  I:
    fertility: {rates: raw/ssa1996/birth_rates_I.csv, ultimate_tfr: 2.2}
    mortality: {rates: [raw/ssa1996/death_rates_1994.csv, raw/ssa1996/death_rates_I.csv]}
    migration:
      counts: [raw/ssa1996/immigration_legal_I.csv, raw/ssa1996/immigration_other_I.csv]
      net: {1994: 900000, 1995: 1100000, 1996: 1110000}  # inferred
    marriage: {ultimate_rate: 4000}
    divorce: {ultimate_rate: 2400}
  II: {}
  III:
    fertility: {rates: raw/ssa1996/birth_rates_III.csv, ultimate_tfr: 1.6}
    mortality: {rates: [raw/ssa1996/death_rates_1994.csv, raw/ssa1996/death_rates_III.csv]}
    migration:
      counts: [raw/ssa1996/immigration_legal_III.csv, raw/ssa1996/immigration_other_III.csv]
      net: {1994: 900000, 1995: 700000}  # inferred
    marriage: {ultimate_rate: 9000}
    divorce: {ultimate_rate: 1800}
  # II with the report's own mortality method in place of its printed death rates.
  II_by_cause:
    extends: II
    mortality:
      improvement:
        after_year: 1995
        ultimate: raw/ssa1996/ultimate_reductions_II.csv
        # Estimated: the report prints no death rates by cause.
        cause_mix: raw/ssa1996/cause_mix.csv
        separate_rates: raw/ssa1996/aids_death_rates_II.csv
        transition:
          starting: raw/ssa1996/past_reductions.csv
          # Inferred from the printed death rates: the factor on rises, and both years.
          rises: 0.75
          hold_until: 2002
          ultimate_year: 2014
  I_stated: {extends: I, migration: {net: 1150000}}
  II_stated: {extends: II, migration: {net: 900000}}
  III_stated: {extends: III, migration: {net: 750000}}
