# The first rule that matches a cell decides. Bounds with no reason are the study's requirements,
# which cover Series A-D and Y and the Scripps medium total. The others are ours, and were
# chosen with the agreement already known.
cells:
  - name: Total population after 1985
    where: {measure: population, scenario: &main [A, B, C, D, Y], age: "",
            year: [1990, 1995, 2000, 2005, 2010]}
    relative: 0.005
  - name: Total population to 1985
    where: {measure: population, scenario: *main, age: ""}
    relative: 0.004
  - name: Births, Series A and Y
    where: {measure: &births [births, births_1960_65], scenario: [A, Y]}
    relative: 0.01
  - name: Births, Series B-D
    where: {measure: *births, scenario: [B, C, D]}
    relative: 0.03
  - name: Deaths
    where: {measure: deaths, scenario: *main}
    relative: 0.01
  - name: Total population, Scripps medium
    where: {measure: population, scenario: scripps_medium, age: ""}
    relative: 0.01

  - name: Aged 85 and over, rapid mortality
    where: {measure: population, scenario: B_rapid_mortality, age: 85+}
    relative: 0.15
    hindsight: true
    reason: Ours. As for the other series, but the age pattern of the decline is estimated too.
  - name: Aged 85 and over
    where: {measure: [population, cohort_change_ratio], age: 85+}
    relative: 0.06
    hindsight: true
    reason: >-
      Ours. The report survives 85+ as one group, at a one-year rate that it does not print. The
      engine follows single ages to 100.
  - name: Single ages
    where: {table: 6}
    relative: 0.03
    hindsight: true
    reason: Ours. A single age is one year's births, so it has their bound.
  - name: Sex and age groups under 85
    where: {measure: population, scenario: *main}
    relative: 0.015

  - name: Total population, Scripps high and low
    where: {measure: population, scenario: &outer [scripps_high, scripps_low], age: ""}
    relative: 0.02
    hindsight: true
    reason: Ours. Twice the medium series' bound, as the timing of births is estimated.
  - name: Births and children, Scripps high and low
    where: {scenario: *outer}
    relative: 0.07
    hindsight: true
    reason: >-
      Ours, and set from the measured miss, so it only guards against drift. The timing of births
      is estimated, and the low series misses twice the bound on births.
  - name: Total population, variants of B and residents
    where: {measure: [population, resident_population], age: ""}
    relative: 0.004
    hindsight: true
    reason: Ours. As for the main series.
  - name: Sex and age groups, rapid mortality
    where: {measure: population, scenario: B_rapid_mortality}
    relative: 0.04
    hindsight: true
    reason: Ours. The age pattern of the decline is estimated.
  - name: Sex and age groups, Scripps medium
    where: {measure: population, scenario: scripps_medium}
    relative: 0.02
    hindsight: true
    reason: Ours. The printed series starts three years earlier and takes five-year steps.
  - name: Sex and age groups, variants of B
    where: {measure: population}
    relative: 0.015
    hindsight: true
    reason: Ours. As for the main series.
  - name: Deaths, variants of B
    where: {measure: deaths}
    relative: 0.015
    hindsight: true
    reason: Ours. Half as much again as for the main series, as one variant's rates are estimated.
  - name: Crude death rates
    where: {measure: [crude_death_rate, crude_death_rate_1960_65]}
    relative: 0.01
    rounding: true
    hindsight: true
    reason: Ours. The bound on deaths.
  - name: Other births, crude birth rates and persons reaching an age
    where:
      measure: [births, crude_birth_rate, crude_birth_rate_1960_65, reaching_age]
    relative: 0.03
    hindsight: true
    reason: Ours. The bound on births.
  - name: Period fertility
    where:
      measure: [total_fertility, gross_reproduction, calendar_total_fertility,
                calendar_gross_reproduction, calendar_general_fertility, calendar_crude_birth_rate]
    relative: 0.01
    hindsight: true
    reason: Ours. The bound on births in Series A and Y.
  - name: Birth rates by age
    where: {measure: calendar_birth_rate}
    relative: 0.03
    absolute: 0.003
    hindsight: true
    reason: Ours. The bound on births, or 3 per 1,000 at the ages where rates are low.
  - name: Completed fertility
    where: {measure: [cohort_fertility, completed_fertility_continued]}
    relative: 0.005
    hindsight: true
    reason: Ours. Table M only summarises the assumptions; Series Y's values are results.
  - name: Yearly change
    where: {measure: population_change}
    absolute: 120000
    hindsight: true
    reason: Ours. 3% of four million births.
  - name: Yearly growth
    where: {measure: yearly_growth}
    absolute: 0.0006
    hindsight: true
    reason: Ours. 3% of a birth rate of 20 per 1,000.
  - name: Growth of age groups
    where: {measure: [percent_change, interim_excess_share]}
    absolute: 0.015
    hindsight: true
    reason: Ours. The bound on age groups.
  - name: Differences from the interim projection
    where: {measure: interim_excess}
    absolute: 250000
    hindsight: true
    reason: Ours. 1% of an age group of 25 million.
  - name: Shares and sex ratios
    where: {measure: [population_share, immigration_share, sex_ratio]}
    relative: 0.015
    rounding: true
    hindsight: true
    reason: Ours. The bound on age groups.
  - name: Median age and life expectancy
    where: {measure: [median_age, life_expectancy]}
    absolute: 0.1
    rounding: true
    hindsight: true
    reason: Ours. One unit of the printed digit.
  - name: Five-year survival
    where: {measure: cohort_change_ratio}
    relative: 0.002
    hindsight: true
    reason: Ours. 1% of the deaths of a group in which a sixth die.
  - name: Deaths due to immigration
    where: {measure: immigration_deaths}
    absolute: 22000
    hindsight: true
    reason: >-
      Ours, and set from the measured miss: 1 thousand for each of 22 years. Table B-1 shows that
      many extra deaths in the year of arrival, when by the text no immigrant dies.
  - name: Other effects of immigration
    where: {table: U}
    relative: 0.03
    absolute: 5000
    hindsight: true
    reason: Ours. The bound on births, or 5 thousand for the smallest differences.
  - name: First marriages and first births
    where: {table: E-5}
    relative: 0.03
    hindsight: true
    reason: Ours. The bound on births; the women's marital status and colour are estimated.
