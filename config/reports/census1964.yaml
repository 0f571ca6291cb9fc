title: "Projections of the population of the United States: 1964 to 1985, with extensions to 2010"
subtitle: Current Population Reports, Series P-25, No. 286, recomputed
paper: letter
summary:
  - >-
    The United States had {population scenario=B year=1963 unit=millions decimals=1} million people
    on 1 July 1963. By 1985 it has {population scenario=A year=1985 unit=millions decimals=1}
    million in Series A and {population scenario=D year=1985 unit=millions decimals=1} million in
    Series D; by 2010, {population scenario=A year=last unit=millions decimals=1} and
    {population scenario=D year=last unit=millions decimals=1} million ({table V}).
  - >-
    Series A to D differ in the size of completed families: women born after 1962 have
    {cohort_fertility scenario=A year=1963 cohort=1963 decimals=2} children each in A and
    {cohort_fertility scenario=D year=1963 cohort=1963 decimals=2} in D ({table M}). Births in
    1984-85 number {births scenario=A year=1984 unit=millions decimals=1} and
    {births scenario=D year=1984 unit=millions decimals=1} million ({figure 9}).
  - >-
    In Series B the population of 1985 is {population scenario=B year=1985 unit=millions decimals=1}
    million. It is {population scenario=B_rapid_mortality year=1985 unit=millions decimals=1}
    million if mortality falls fast,
    {population scenario=B_constant_mortality year=1985 unit=millions decimals=1} million if it
    stays as in 1960, and {population scenario=B_no_immigration year=1985 unit=millions decimals=1}
    million without immigration ({table R}).

labels:
  scenario:
    A: Series A
    B: Series B
    C: Series C
    D: Series D
    Y: Series Y
    B_rapid_mortality: Series B, rapidly declining mortality
    B_constant_mortality: Series B, constant mortality
    B_no_immigration: Series B, no immigration
    scripps_high: High series
    scripps_medium: Medium series
    scripps_low: Low series
  age: {0: Under 1, 0-4: Under 5, 0-34: Under 35, total: All ages}
  sex: {total: Both sexes}

definitions:
  - &main [A, B, C, D]
  - &scripps [scripps_high, scripps_medium, scripps_low]
  - &variants [B, B_rapid_mortality, B_constant_mortality, B_no_immigration]
  - &sexes [total, male, female]
  - &ages [total, 0-4..85+]
  - &broad [total, 0-4, 5-13, 14-17, 18-24, 25-34..65-74, 75+]
  - &years [1960, 1963, 1965..1985 by 5]
  - &july_to_june {year: "{}–{+1}"}
  - &stock Population on 1 July, with the armed forces abroad.
  - &fiscal Years run from 1 July to 30 June.
  - &born Each cohort is born from July of the year shown to the next June.
  - &people {measure: population, unit: thousands, decimals: 0, notes: *stock}
  - &components
    stub: Year
    labels: *july_to_june
    columns:
      - {label: Population at the start, measure: population, unit: thousands, decimals: 0}
      - label: Net change
        each:
          - {label: Number, measure: population_change, unit: thousands, decimals: 0}
          - {label: Per cent, measure: yearly_growth, unit: percent, decimals: 2}
      - label: Births
        each:
          - {label: Number, measure: births, unit: thousands, decimals: 0}
          - {label: Rate, measure: crude_birth_rate, unit: per_1000, decimals: 1}
      - label: Deaths
        each:
          - {label: Number, measure: deaths, unit: thousands, decimals: 0}
          - {label: Rate, measure: crude_death_rate, unit: per_1000, decimals: 1}
    subtitle: Numbers in thousands; rates per 1,000 people at mid-year
    notes: [*fiscal, Net change includes net immigration.]
  - &earlier_rows
    - {label: Population at the base, item: base}
    - {label: Change to 1963, item: change}
    - {label: Births, item: births, style: indented}
    - {label: Deaths, item: deaths, style: indented}
    - {label: Net immigration, item: net immigration, style: indented}
    - {label: Census adjustment, item: census adjustment, style: indented}
    - {label: Population in 1963, item: "1963", style: total}
    - {label: Excess over the estimate, item: deviation}
    - {label: From the base, item: deviation of base, style: indented}
    - {label: From the change, item: deviation of change, style: indented}
    - {label: Excess in per cent, measure: earlier_deviation, unit: percent, decimals: 2}
  - &scripps_base The Scripps Foundation projected from 1960; here its series start from 1963.
  - &scripps_timing The timing of births in the high and low series is estimated.
  - &first_period The period 1960–1965 starts before the base date and is reprinted.

tables:
  - number: A
    title: Total population in this and earlier projections
    measure: population
    unit: millions
    decimals: 1
    stub: Projection
    rows:
      - {label: This projection, scenario: *main}
      - {label: "P-25, No. 251", measure: earlier_projection, report: No. 251, series: [II, III]}
      - label: P-25, No. 187
        measure: earlier_projection
        report: No. 187
        series: [I, II, III, IV]
    columns: {year: 1960..1985 by 5}
    labels: {series: "Series {}"}
    notes: [*stock, No. 187 is adjusted to include Alaska and Hawaii and extended to 1985.]

  - number: B
    title: Total population by year, 1963 to 1975
    <<: *people
    rows: {year: 1963..1975}
    columns: {scenario: *main}

  - number: C
    title: Earlier projections against the estimate for 1 July 1963
    subtitle: In thousands, except for per cents
    measure: earlier_account
    unit: thousands
    decimals: 0
    stub: Item
    rows:
      - {label: "P-25, No. 187, from 1957", report: No. 187, each: *earlier_rows}
      - {label: "P-25, No. 251, from 1960", report: No. 251, each: *earlier_rows}
    columns: {series: [estimate, I, II, III, IV]}
    drop_empty: true
    labels:
      series: {estimate: Estimate, I: Series I, II: Series II, III: Series III, IV: Series IV}
    notes: No. 187 excludes Alaska and Hawaii.

  - number: D
    title: Series A against the interim projection of 1962, by age
    subtitle: In thousands, except for per cents
    where: {scenario: A}
    unit: thousands
    decimals: 0
    parts: {year: [1963, 1970, 1980]}
    rows: {age: [total, 0-4, 5-14..65-74, 75+, 65+]}
    columns:
      - {label: Series A, measure: population}
      - {label: Interim projection, measure: interim_projection}
      - label: Excess of the interim projection
        each:
          - {label: Number, measure: interim_excess}
          - {label: Per cent, measure: interim_excess_share, unit: percent, decimals: 1}
    notes: The interim projection is Series II of P-25, No. 251.

  - number: E
    title: Population in broad age groups, 1963 to 1985
    subtitle: Numbers and shares
    stub: Age
    rows:
      - {label: Thousands, measure: population, unit: thousands, decimals: 0, age: *broad}
      - {label: Per cent, measure: population_share, unit: percent, decimals: 1, age: *broad}
    columns:
      - {label: "1963", year: 1963, scenario: A}
      - {year: 1970..1985 by 5, scenario: [A, D]}
    notes: *stock

  - number: F
    title: Change of broad age groups, 1963 to 1985
    measure: percent_change
    unit: percent
    decimals: 1
    stub: Series and age
    rows:
      - {scenario: [A, D], age: [total, 0-4, 5-13, 14-17, 18-24]}
      - {label: All series, scenario: A, age: [25-34..65-74, 75+]}
    columns: {year: [1963-1970, 1970-1975..1980-1985, 1963-1975, 1963-1980, 1963-1985]}

  - number: G
    title: Population of school and college age, 1960 to 1985
    subtitle: By age, with the growth since 1963
    stub: Year
    columns: {scenario: [A, D], age: [5-13, 14-17, 18-21]}
    rows:
      - {label: Thousands, measure: population, unit: thousands, decimals: 0, year: 1960..1985}
      - label: Growth in per cent
        measure: percent_change
        unit: percent
        decimals: 1
        year: [1963-1965, 1963-1970, 1963-1975, 1963-1980, 1963-1985]
    notes: *stock

  - number: H
    title: Median age by sex, 1940 to 1985
    measure: median_age
    decimals: 1
    stub: Series and year
    rows:
      - {label: Estimates, year: [1940..1960 by 5, 1963]}
      - {scenario: [A, D], year: 1965..1985 by 5}
    columns: {sex: *sexes}

  - number: J
    title: Persons reaching selected ages each year, 1950 to 1985
    measure: reaching_age
    unit: thousands
    decimals: 0
    stub: Series and year
    rows:
      - label: Estimates
        each: [{year: [1950-1955, 1955-1960]}, {year: 1960..1962, labels: *july_to_june}]
      - scenario: [A, D]
        each: [{year: 1963..1974, labels: *july_to_june}, {year: [1975-1980, 1980-1985]}]
    columns: {age: [6, 14, 18, 21, 45, 65]}
    labels: {age: "Age {}"}
    notes: [*fiscal, Five-year periods show the yearly average.]

  - number: K
    title: Sex ratios by age, 1950 to 1985
    subtitle: Males per 100 females, in Series B
    measure: sex_ratio
    where: {scenario: B}
    unit: per_100
    decimals: 1
    rows: {age: [total, 0-4, 5-14..65-74, 75+]}
    columns: {year: [1950, 1963, 1970, 1975, 1985]}

  - number: L
    title: Resident population by year, 1963 to 1975
    measure: resident_population
    unit: thousands
    decimals: 0
    rows: {year: 1963..1975}
    columns: {scenario: *main}
    notes: >-
      On 1 July. The armed forces abroad are left out, and held at their
      {armed_forces_abroad unit=thousands decimals=0} thousand of 1963.

  - number: M
    title: Completed fertility of five-year birth cohorts
    subtitle: Births per 1,000 women
    unit: per_1000
    decimals: 0
    stub: Years of birth
    rows: {cohort: 1902-1907..1962-1967}
    columns:
      - {label: Births to 1962, measure: births_to_1962}
      - {label: Completed fertility, measure: cohort_fertility, year: 1963, scenario: *main}
    labels: {cohort: {1962-1967: 1962 or later}}
    notes: Cohorts are born from 1 July of the first year to 30 June of the last.

  - number: N
    title: The age pattern of fertility in 1959–1961
    decimals: 1
    rows: {age: 15-19..45-49}
    columns:
      - label: Births per 1,000 women
        measure: input
        file: raw/census1964/birth_rates_1959_61.csv
        unit: per_1000
      - label: Per cent of total fertility
        unit: percent
        each:
          - {label: At these ages, measure: pattern_share}
          - {label: Up to their end, measure: pattern_share_reached}
          - {label: From their start, measure: pattern_share_remaining}
    notes: The first and last groups include the births of younger and older women.

  - number: O
    title: Births and crude birth rates, 1950 to 1985
    subtitle: By five-year period
    stub: Period
    decimals: 1
    columns: {scenario: [Y, A, B, C, D]}
    rows:
      - label: Births, in millions
        measure: births
        unit: millions
        each:
          - {year: [1950-1955, 1955-1960]}
          - {label: 1960–1965, measure: births_1960_65, year: 1960-1965}
          - {year: [1960-1963, 1963-1965], style: indented}
          - {year: 1965-1970..1980-1985}
      - label: Yearly births per 1,000 people
        measure: crude_birth_rate
        unit: per_1000
        each:
          - {year: [1950-1955, 1955-1960]}
          - {label: 1960–1965, measure: crude_birth_rate_1960_65, year: 1960-1965}
          - {year: [1960-1963, 1963-1965], style: indented}
          - {year: 1965-1970..1980-1985}
    notes: *fiscal

  - number: P
    title: Life expectancy at birth, 1940 to 2000
    subtitle: In years
    decimals: 1
    stub: Source and year
    columns: {sex: *sexes}
    rows:
      - {label: Observed, measure: life_expectancy, age: 0, year: [1940..1960 by 5, 1961, 1962]}
      - label: Actuarial Study No. 46
        measure: actuarial_life_expectancy
        series: [high, medium, low]
        year: [1960-1965, 1980-1985, 2000]
        labels: {series: {high: High mortality, medium: Medium mortality, low: Low mortality}}
      - label: This projection
        measure: life_expectancy
        age: 0
        scenario: [B, B_rapid_mortality]
        year: [1964, 1974, 1984, 1999]
        labels:
          <<: *july_to_june
          scenario: {B: Slightly declining, B_rapid_mortality: Rapidly declining}
    notes: The rapid decline is estimated from its printed life expectancy in 1999–2000.

  - number: Q
    title: Death rates of 1962 against those projected for 1960–1965
    subtitle: Deaths per 1,000 people
    parts: {sex: [male, female]}
    rows: {age: 0-4..80-84}
    unit: per_1000
    decimals: 2
    columns:
      - {label: Observed in 1962, measure: death_rate, year: 1962}
      - {label: Projected, measure: actuarial_death_rate, series: [high, medium]}
      - label: Excess of observed, per cent
        measure: actuarial_shortfall
        series: [high, medium]
        unit: percent
        decimals: 1
    labels: {series: {high: High, medium: Medium}}
    notes: The projections are from Actuarial Study No. 46.

  - number: R
    title: Total population under other fertility, mortality and immigration
    <<: *people
    rows: {year: [1963, 1965..1985 by 5]}
    columns:
      - {scenario: [Y, A]}
      - label: Series B
        scenario: [B_rapid_mortality, B, B_constant_mortality, B_no_immigration]
        labels:
          scenario:
            B_rapid_mortality: Rapid mortality decline
            B: Slight mortality decline
            B_constant_mortality: Constant mortality
            B_no_immigration: No immigration
      - {scenario: [C, D]}

  - number: S
    title: Crude death rates, 1950 to 1985
    subtitle: Yearly deaths per 1,000 people
    measure: crude_death_rate
    unit: per_1000
    decimals: 1
    stub: Period
    rows:
      - {year: [1950-1955, 1955-1960]}
      - {label: 1960–1965, measure: crude_death_rate_1960_65, year: 1960-1965}
      - {year: 1965-1970..1980-1985}
    columns: {scenario: *main}
    notes: *fiscal

  - number: T
    title: Assumed yearly net immigration, by age and sex
    measure: net_migration
    where: {scenario: B, year: 1963}
    decimals: -2
    rows: {age: [total, 0-4..80+]}
    columns: {sex: *sexes}
    notes: Age at the end of the year of arrival.

  - number: U
    title: What immigration adds to the population of Series B
    subtitle: In thousands, except for per cents
    where: {scenario: B}
    unit: thousands
    decimals: 0
    stub: Period
    columns:
      - {label: Net addition, measure: immigration_growth}
      - {label: Births, measure: immigration_births}
      - {label: Deaths, measure: immigration_deaths}
      - {label: Immigrants, measure: net_migration}
    parts:
      - label: Since 1963
        rows: {year: [1963-1965, 1963-1970, 1963-1975, 1963-1980, 1963-1985]}
      - label: In each period
        rows: {year: [1963-1965, 1965-1970..1980-1985]}
      - label: Net addition as a share of the population
        stub: Share
        rows: {label: Per cent, measure: immigration_share, unit: percent, decimals: 1}
        columns: {year: 1965..1985 by 5}
    notes: Series B less the same series without immigration.

  - number: V
    title: Total population, 1963 to 2010
    <<: *people
    rows: {year: [1963, 1965..2010 by 5]}
    columns: {scenario: *main}

  - number: 1
    title: Population and its change by year, 1950 to 1985
    <<: *components
    rows:
      - {label: Estimates, year: 1950..1962}
      - {scenario: *main, year: 1963..1985}

  - number: 2
    title: Population by age and sex, 1960 to 1985
    <<: *people
    stub: Series and age
    parts: {sex: *sexes}
    rows:
      - {scenario: *main, age: [total, 0-4..20-24]}
      - {label: All series, scenario: A, age: 25-29..85+}
    columns: {year: *years}

  - number: 3
    title: Population in selected age groups, by sex, 1960 to 1985
    <<: *people
    stub: Age and series
    parts: {sex: *sexes}
    rows:
      - {age: [total, 0, 1-4, 5-13, 14-17, 18-21], scenario: *main}
      - {label: All series, scenario: A, age: [22-44, 45-64, 65+]}
      - {age: [14+, 18+, 21+], scenario: *main}
    columns: {year: *years}

  - number: 4
    title: Population of Series B by age, sex and year, 1960 to 1985
    <<: *people
    where: {scenario: B}
    rows: {sex: *sexes, age: *ages}
    parts:
      - {label: 1960 to 1968, columns: {year: 1960..1968}}
      - {label: 1969 to 1977, columns: {year: 1969..1977}}
      - {label: 1978 to 1985, columns: {year: 1978..1985}}

  - number: 5
    title: Adult population of Series B by sex and year, 1960 to 1985
    <<: *people
    where: {scenario: B}
    rows: {age: [14+, 18+, 21+, 65+], year: 1960..1985}
    columns: {sex: *sexes}

  - number: 6
    title: Population under 35 by sex and single years of age, 1963 to 1985
    <<: *people
    rows: [{age: 0-34, style: total}, {age: 0..34}]
    stub: Age
    parts:
      - label: 1963 and 1965
        columns:
          - {label: "1963", year: 1963, scenario: A, sex: [male, female]}
          - {label: "1965", year: 1965, scenario: *main, sex: [male, female]}
      - year: 1970..1985 by 5
        columns: {scenario: *main, sex: [male, female]}

  - number: 7
    title: Persons reaching selected ages each year, 1960 to 1985
    measure: reaching_age
    unit: thousands
    decimals: 0
    labels: {<<: *july_to_june, age: "Age {}"}
    parts:
      - label: Series B
        scenario: B
        rows: {year: 1960..1984}
        columns:
          - {label: Both sexes, age: [6, 14, 18, 21, 45, 62, 65]}
          - {label: Males, sex: male, age: [18, 65]}
      - label: Those born after 1 July 1963, by series
        stub: Age and year
        rows:
          - {age: 6, year: 1969..1984}
          - {age: 14, year: 1977..1984}
          - {age: 18, year: 1981..1984}
          - {age: 21, year: [1984]}
          - {label: "Males, age 18", sex: male, age: 18, year: 1981..1984}
        columns: {scenario: *main}
    notes: *fiscal

  - number: 8
    title: Population by age and sex, 1985 to 2010
    <<: *people
    stub: Series and age
    parts: {sex: *sexes}
    rows:
      - {scenario: *main, age: [total, 0-4..45-49]}
      - {label: All series, scenario: A, age: 50-54..85+}
    columns: {year: 1985..2010 by 5}

  - number: A-1
    title: Cumulative fertility by year of birth
    subtitle: Births per 1,000 women
    measure: cohort_fertility
    where: {year: 1963}
    unit: per_1000
    decimals: 0
    stub: Series and year of birth
    rows:
      - {label: All series, scenario: A, cohort: 1900..1921}
      - {scenario: [A, B, C], cohort: 1922..1948}
      - {scenario: D, cohort: 1922..1951}
    columns: [{label: Up to age, age: 20..40 by 5}, {label: Completed}]
    labels: {cohort: "{}–{+1}"}
    notes:
      - These are inputs, shown as the run used them. They are observed up to 1962, then assumed.
      - The last cohort of each series stands for all later ones.

  - number: A-2
    title: Birth rates by calendar year, 1950 to 2010
    subtitle: Per 1,000
    unit: per_1000
    decimals: 1
    stub: Series and year
    rows:
      - {label: Estimates, year: [1950, 1955, 1960, 1962]}
      - {scenario: *main, year: 1965..2010 by 5}
    columns:
      - {label: Crude birth rate, measure: calendar_crude_birth_rate}
      - {label: General fertility, measure: calendar_general_fertility}
      - label: Birth rate at ages
        measure: calendar_birth_rate
        age: [0-19, 20-24..35-39, 40+]
      - {label: Total fertility, measure: calendar_total_fertility, decimals: 0}
      - {label: Gross reproduction, measure: calendar_gross_reproduction, decimals: 0}
    labels: {age: {0-19: 15–19, 40+: 40–44}}
    notes:
      - General fertility is births per 1,000 women aged 15–44.
      - &tails The first and last age groups include the births of younger and older women.
      - Unlike the cohort rates, these are not corrected for women whom the census missed.

  - number: A-3
    title: Five-year survival ratios, 1960 to 2010
    subtitle: The share of births, or of the group five years younger, who reach each age group
    measure: cohort_change_ratio
    where: {scenario: B_no_immigration}
    decimals: 5
    stub: Age reached
    parts: {sex: *sexes}
    rows: {age: 0-4..85+}
    columns: [{year: 1960}, {label: Five years from, year: 1965..2005 by 5}]
    notes: >-
      The ratios of 1960 are those of its life table. The others are computed from Series B
      without immigration. Ages 85 and over are reached from 80 and over.

  - number: B-1
    title: Population and its change under other mortality and immigration, 1963 to 1985
    <<: *components
    parts: {scenario: *variants}
    rows: {year: 1963..1985}

  - number: B-2
    title: Population by age and sex under other mortality and immigration, 1960 to 1985
    <<: *people
    stub: Series and age
    parts: {sex: *sexes}
    rows: {scenario: *variants, age: *ages}
    columns: {year: *years}

  - number: C-1
    title: Population and its change in Series Y, 1963 to 1985
    <<: *components
    where: {scenario: Y}
    rows: {year: 1963..1985}
    notes:
      - *fiscal
      - Net change includes net immigration.
      - &held Series Y holds the birth rates of 1960–1963.

  - number: C-2
    title: Population of Series Y by age and sex, 1960 to 1985
    <<: *people
    where: {scenario: Y}
    rows: {sex: *sexes, age: *ages}
    columns: {year: *years}
    notes: [*stock, *held]

  - number: D-1
    title: Marriage and completed fertility of the Scripps Foundation's cohorts
    subtitle: By ages 45–49
    stub: Series and years of birth
    rows:
      - {label: High series, series: high, each: &all_cohorts {cohort: 1900-1905..1955-1960}}
      - {label: Medium series, series: medium, each: *all_cohorts}
      - {label: Low series, series: low, each: *all_cohorts}
    columns:
      - label: Per cent ever married
        measure: scripps_ever_married
        age: 45-49
        unit: percent
        decimals: 1
      - label: Births per 1,000 women
        unit: per_1000
        decimals: 0
        each:
          - {label: Ever married, measure: scripps_marital_fertility, age: 45-49}
          - {label: All, measure: scripps_completed_fertility}
    labels: {cohort: {1955-1960: 1955 or later}}
    notes: Of these assumptions, the run uses the last column.

  - number: D-2
    title: Marriage and fertility of women born in 1930–1935, in the Scripps series
    stub: Series and age
    rows: {series: [high, medium, low], age: 15-19..45-49}
    columns:
      - {label: Per cent ever married, measure: scripps_ever_married, unit: percent, decimals: 1}
      - label: Births so far per 1,000 women
        unit: per_1000
        decimals: 0
        each:
          - {label: Ever married, measure: scripps_marital_fertility}
          - {label: All, measure: scripps_cumulative_fertility}
    where: {cohort: 1930-1935}
    labels: {series: {high: High series, medium: Medium series, low: Low series}}

  - number: D-3
    title: Cumulative fertility of cohorts in the Scripps medium series
    subtitle: Births so far per 1,000 women
    measure: input
    unit: per_1000
    decimals: 0
    stub: Years of birth
    rows: {cohort: 1900-1905..1965-1970}
    columns:
      - {label: At ages, file: raw/census1964/waypoints_scripps_medium.csv, age: 15-19..40-44}
      - {label: Completed, measure: scripps_completed_fertility, series: medium}

  - number: D-4
    title: Period fertility in the Scripps series, 1960 to 1985
    subtitle: Per 1,000 women
    unit: per_1000
    decimals: 0
    stub: Period
    rows: {year: 1960-1965..1980-1985}
    columns:
      - {label: Total fertility, measure: total_fertility, scenario: *scripps}
      - {label: Gross reproduction, measure: gross_reproduction, scenario: *scripps}
    notes: [*first_period, *scripps_timing]

  - number: D-5
    title: Births in the Scripps series, 1960 to 1985
    subtitle: By five-year period
    decimals: 1
    stub: Period
    rows: {year: 1960-1965..1980-1985}
    columns:
      - {label: "Births, in millions", measure: births, unit: millions, scenario: *scripps}
      - label: Yearly births per 1,000 people
        measure: crude_birth_rate
        unit: per_1000
        scenario: *scripps
    notes: [*first_period, *scripps_timing]

  - number: D-6
    title: Population by age and sex in the Scripps series, 1960 to 1985
    <<: *people
    stub: Series and age
    parts: {sex: *sexes}
    rows:
      - {scenario: *scripps, age: [total, 0-4..20-24]}
      - {label: All series, scenario: scripps_medium, age: 25-29..85+}
    columns:
      - {label: "1960", measure: scripps_base_population, year: 1960}
      - {year: 1965..1985 by 5}
    notes: [*stock, *scripps_base, *scripps_timing]

  - number: E-1
    title: Assumed first marriage rates, by age and colour
    subtitle: First marriages per 1,000 women single a year younger
    measure: input
    where: {file: raw/census1964/first_marriage_rates.csv}
    unit: per_1000
    decimals: 0
    rows: {age: 14..44}
    columns: {group: [white, nonwhite]}
    labels: {group: &colours {white: White, nonwhite: Nonwhite}}

  - number: E-2
    title: Assumed first birth rates, by time since marriage and colour
    subtitle: First births per 1,000 wives still childless
    measure: input
    where: {file: raw/census1964/first_birth_rates.csv}
    unit: per_1000
    decimals: 0
    stub: Completed years of marriage
    rows: {interval: 0..24}
    columns: {group: [white, nonwhite]}
    labels: {group: *colours}

  - number: E-4
    title: Births by marriage-parity progression, 1960 to 1985
    stub: Period
    rows:
      - {label: Five-year periods, year: 1960-1965..1980-1985}
      - {label: Years, year: 1960..1984, labels: *july_to_june}
    columns:
      - {label: Thousands, measure: parity_births, unit: thousands, decimals: 0}
      - {label: "Per 1,000 people", measure: parity_birth_rate, unit: per_1000, decimals: 1}
    notes: >-
      Reprinted in full: the rates of second and later births, the publication's Table E-3, are
      missing from the scan. The last year runs from April to March, the others from July to June.

  - number: E-5
    title: First marriages and births by order, 1960 to 1985
    unit: millions
    decimals: 1
    stub: Period
    rows: {year: 1960-1965..1980-1985}
    columns:
      - {label: First marriages of women, measure: first_marriages, scenario: B_no_immigration}
      - label: Births
        measure: parity_births_by_order
        each:
          - {label: All orders, order: any}
          - {label: First, measure: first_births, scenario: B_no_immigration}
          - {order: [2..5, 6+]}
    labels: {order: {2: Second, 3: Third, 4: Fourth, 5: Fifth, 6+: Sixth and later}}
    notes:
      - >-
        First marriages and first births are computed from {table E-1} and {table E-2} and the women
        of Series B without immigration. The other columns need the lost Table E-3 and are reprinted.
      - *first_period

figures:
  - number: 1
    kind: lines
    title: Median age, 1940 to 1985
    measure: median_age
    x: {year: [1940..1960 by 5, 1963..1985]}
    series: {scenario: *main}

  - number: 2
    kind: lines
    title: Persons reaching selected ages each year, 1960 to 1980
    measure: reaching_age
    unit: millions
    x: {year: 1960..1979}
    x_label: Year starting on 1 July
    series: {scenario: [A, D]}
    panels: {age: [6, 14, 18, 21, 45, 65]}
    same_scale: false
    labels: {age: "Age {}"}
    notes: The report prints no yearly values before 1960; {table J} has five-year averages.

  - number: 3
    kind: lines
    title: Sex ratios by age, 1963, 1975 and 1985
    measure: sex_ratio
    where: {scenario: B}
    unit: per_100
    y_label: Males per 100 females
    x: {age: 0-4..85+}
    series: {year: [1963, 1975, 1985]}

  - number: 4
    kind: lines
    title: Completed fertility of women born from 1900 to 1955
    measure: cohort_fertility
    where: {year: 1963}
    x: {cohort: 1900..1954}
    x_label: Year of birth
    history_ends: 1912
    y_label: Children per woman
    series:
      - {scenario: *main}
      - {label: Series Y, scenario: Y, measure: completed_fertility_continued}
    notes:
      - *born
      - &complete Women born up to 1912 had ended childbearing by 1963. Later ones are partly assumed.
      - *held

  - number: 5
    kind: lines
    title: Cumulative fertility up to selected ages, women born from 1900 to 1955
    measure: cohort_fertility
    where: {year: 1963}
    x: {cohort: 1900..1954}
    x_label: Year of birth
    history_ends: 1912
    y_label: Children per woman
    series: [{label: Completed}, {age: [40, 35, 30, 25, 20]}]
    panels: {scenario: *main}
    labels: {age: "By age {}"}
    notes: [*born, *complete]

  - number: 6
    kind: lines
    title: Median age at childbirth of women born from 1900 to 1953
    measure: median_age_at_birth
    where: {year: 1963}
    x: {cohort: 1900..1952}
    x_label: Year of birth
    history_ends: 1912
    series: {scenario: *main}
    notes:
      - *born
      - *complete
      - Interpolated between the ages of {table A-1}, as the report prints no values.

  - number: 7
    kind: lines
    title: Birth rates by age of woman, 1950 to 1985
    measure: calendar_birth_rate
    unit: per_1000
    y_label: Births per 1,000 women
    x: {year: &calendar [1950, 1955, 1960, 1962, 1964..1985]}
    series: {scenario: *main}
    panels: {age: [0-19, 20-24..35-39, 40+]}
    same_scale: false
    labels: {age: {0-19: Ages 15–19, 20-24: Ages 20–24, 25-29: Ages 25–29, 30-34: Ages 30–34,
                   35-39: Ages 35–39, 40+: Ages 40–44}}
    notes: [*tails, &four_years "Of the past, the report prints only 1950, 1955, 1960 and 1962."]

  - number: 8
    kind: lines
    title: Total fertility by calendar year, 1950 to 1985
    measure: calendar_total_fertility
    x: {year: *calendar}
    series: {scenario: [A, B, C, D, Y]}
    notes: [*held, *four_years]

  - number: 9
    kind: lines
    title: Births, 1950 to 1985
    measure: births
    unit: millions
    x: {year: 1950..1984}
    x_label: Year starting on 1 July
    series: {scenario: [A, B, C, D, Y]}
    notes: *held

  - number: 10
    kind: lines
    title: Crude birth rate, 1950 to 1985
    measure: crude_birth_rate
    unit: per_1000
    y_label: Births per 1,000 people
    x: {year: 1950..1984}
    x_label: Year starting on 1 July
    series: {scenario: [A, B, C, D, Y]}
    notes: *held
