title: A population model for the New York region, 1990–2020
subtitle: Technical Memorandum 8.2 of the New York Metropolitan Transportation Council, recomputed
paper: letter

summary:
  - >-
    The memorandum models five subregions and four racial and ethnic groups, and prints the
    worksheet of one: Long Island's non-Hispanic White population. That worksheet is recomputed in
    {figure 4}. Its population goes from {population year=first decimals=0} in
    {population year=first show=year} to {population year=last decimals=0} in
    {population year=last show=year}, when its median age is {median_age year=last decimals=1}.
  - >-
    National rates are tuned to local records. Registered births were
    {birth_factor year=1995 decimals=3} times those that national rates imply, and registered deaths
    {death_factor year=1995 decimals=3} times ({table 7}). Migration continues the pattern by age
    that the censuses reveal, with an addition for the demand for labour ({table 9}).
  - >-
    The other 19 worksheets and the counties have no printed populations, and are not projected
    here. Their entries in {table 7}, {table 8} and {table 9} are reprinted inputs, set in italics.
    {table 1} and {table 3} are recomputed for every group from the life tables of {table A-1}.

labels:
  age: {0-4: Under 5, 85+: 85 and over, total: All ages}
  sex: {total: Both sexes}

definitions:
  - &areas [New York City, Long Island, Mid-Hudson, New Jersey, Connecticut]
  - &groups [White, Black, Asian, Hispanic]
  - &sexes [male, female]
  - &table_years [1992, 1995, 1997, 2000, 2002, 2005, 2007, 2010, 2012, 2015, 2017, 2020, 2050]
  - &periods
    year:
      {1970: 1970–75, 1975: 1975–80, 1980: 1980–85, 1985: 1985–90, 1990: 1990–95,
       1995: 1995–2000, 2000: 2000–05, 2005: 2005–10, 2010: 2010–15, 2015: 2015–20}
  - &who >-
    White, Black and Asian exclude Hispanic persons. Asian includes all other races.
  - &recomputed >-
    Only Long Island's White population is computed. The other entries are the memorandum's own.
  - &sheet_rows {sex: *sexes, age: [0-4..85+, total]}
  - &both_sexes {label: Both sexes, style: total}

tables:
  - number: 1
    title: Five-year survival by group, sex and age, 1992–2050
    subtitle: Share alive five years later, United States
    stub: Age at start
    parts: {group: *groups, sex: *sexes}
    rows:
      - {label: Births, measure: table_newborn_survival}
      - {label: "", measure: table_survival_ratio, age: 0-4..85+}
    columns: {year: *table_years}
    decimals: 5
    notes: >-
      Ratios of the life tables' person-years in 1992, 2000 and 2050, with straight lines between.
      Births survive as the table does to age 1. The oldest group's ratio is that of ages 90–95 to
      ages 85–89.

  - number: 2
    title: Five-year survival assumed for the past, by group, sex and age
    subtitle: Share alive five years later, United States, 1986–91 (Hispanic 1985–90)
    stub: Age at start
    rows:
      - {label: Births, measure: historical_newborn_survival}
      - {label: "", measure: historical_survival_ratio, age: 0-4..85+}
    columns: {sex: *sexes, group: *groups}
    decimals: 5
    source: US Census Bureau.

  - number: 3
    title: Life expectancy by group, sex and age, 1992–2050
    subtitle: Years of life remaining, United States
    measure: table_life_expectancy
    parts: {group: *groups, sex: *sexes}
    rows: {age: 0..85 by 5}
    columns: {year: *table_years}
    decimals: 2
    notes: From the life tables of 1992, 2000 and 2050, with straight lines between.

  - number: 4
    title: National birth rates by group and age, 1970–2020
    subtitle: Births a year per 1,000 women; total fertility per 1,000 women
    stub: Age of mother
    parts: {group: *groups}
    rows:
      - {label: "", measure: national_birth_rate, age: 10-14..45-49}
      - {label: Total fertility, measure: national_total_fertility, style: total}
    columns: {year: 1970-1975..2015-2020}
    unit: per_1000
    decimals: 2
    notes: *who
    source: US Census Bureau, middle series.

  - number: 5
    title: Birth rates assumed for the region, by group and age, 1970–2020
    subtitle: Births a year per 1,000 women; total fertility per 1,000 women
    stub: Age of mother
    parts: {group: *groups}
    rows:
      - {label: "", measure: input, file: raw/nymtc1999/birth_rates.csv, age: 10-14..45-49}
      - {label: Total fertility, measure: assumed_total_fertility, style: total}
    columns: {year: 1970-1975..2015-2020}
    unit: per_1000
    decimals: 2
    notes:
      - From 2005 the rates of every group but White depart from the national ones of {table 4}.
      - *who

  - number: 6
    title: Registered births by group in New York State and Connecticut, 1985–95
    subtitle: Births in five years
    measure: reported_births
    parts:
      - label: New York State
        rows: {area: [New York City, Long Island, Mid-Hudson], year: [1985-1990, 1990-1995]}
        columns: {group: [White, Black, Asian, Hispanic, Not stated, All]}
      - label: Connecticut
        area: Connecticut
        rows: {year: [1985-1990]}
        columns: {group: [White, Non-White, All]}
    decimals: 0
    notes: New York's second period is extended from 1990–92, and Connecticut's from 1985–88.

  - number: 7
    title: Adjustment factors for births and deaths, by subregion and group
    subtitle: Registered events per event expected at national rates, 1980–95
    where: {year: 1995}
    stub: Subregion
    rows: {area: *areas}
    columns: {measure: [birth_factor, death_factor], group: *groups}
    decimals: 4
    notes: [*recomputed, *who]

  - number: 8
    title: Net migration rates by group, subregion and sex, 1990–2020
    measure: migration_ratio
    stub: Sex and subregion
    parts: {group: *groups}
    rows: {sex: [male, female, total], area: *areas}
    columns: {year: 1990..2015 by 5}
    labels: *periods
    decimals: 4
    notes:
      - *recomputed
      - >-
        The memorandum's own Table 8 misplaces the Hispanic rates after 2000. They are taken here
        from the totals of its Table 9.

  - number: 9
    title: Net migration rates by subregion, group, sex and age, 1990–2020
    measure: migration_ratio
    stub: Age
    parts: {area: *areas, group: *groups}
    rows: {age: [0-4..85+, total]}
    columns: {sex: *sexes, year: 1990..2015 by 5}
    labels: *periods
    decimals: 4
    notes:
      - Migrants of an age at the end of the period are divided by residents of that age at its start.
      - *recomputed

  - number: A-1
    title: Complete life tables by group and sex, 1992, 2000 and 2050
    subtitle: United States, of 100,000 born alive
    measure: input
    where: {file: raw/nymtc1999/life_tables.csv}
    parts: {year: [1992, 2000, 2050], group: [White, Black, American Indian, Asian, Hispanic]}
    rows: {age: 0..100}
    columns:
      sex: *sexes
      each:
        - {label: q(x), function: qx, decimals: 5}
        - {label: l(x), function: lx, decimals: 0}
        - {label: d(x), function: dx, decimals: 0}
        - {label: L(x), function: Lx, decimals: 0}
        - {label: T(x), function: Tx, decimals: 0}
        - {label: e(x), function: ex, decimals: 2}
    notes: >-
      q is the probability of dying within the year, l the number alive at its start, d the deaths,
      L the years lived in it, T those lived from its start on, and e the years left to each.
    source: US Census Bureau, 1993 middle series.

figures:
  - number: 1
    kind: diagram
    title: What the model learns from the past
    boxes:
      rates: {text: National birth and survival rates, at: [1, 1], style: input}
      start: {text: Population at the start of a period, at: [2, 1], style: input}
      expected: {text: Expected births and deaths, at: [1, 2]}
      factors: {text: Adjustment factors, at: [1, 3], style: result}
      registered: {text: Registered births and deaths, at: [2, 3], style: input}
      closed: {text: Closed population, at: [2, 2]}
      end: {text: Population at its end, at: [3, 1], style: input}
      residual: {text: Net migration as the difference, at: [3, 2]}
      migration: {text: Migration rates by sex and age, at: [3, 3], style: result}
    arrows:
      - [rates, expected]
      - [start, expected]
      - [start, closed]
      - [expected, factors]
      - [registered, factors]
      - [registered, closed]
      - [closed, residual]
      - [end, residual]
      - [residual, migration]
    notes: The factors come from 1980–95 and the migration rates from 1985–90. Drawn from the memorandum's text.

  - number: 2
    kind: diagram
    title: One five-year step of the projection
    boxes:
      rates: {text: National rates times the adjustment factors, at: [2, 1], style: input}
      earlier: {text: Migration rates of the period before, at: [3, 1], style: input}
      start: {text: Population at the start, at: [1, 2], style: input}
      closed: {text: "Closed population, after births and deaths", at: [2, 2]}
      carried: {text: Add migration carried forward, at: [3, 2]}
      labour: {text: Add migration for work, at: [3, 3]}
      end: {text: Population five years later, at: [2, 3], style: result}
    arrows:
      - [start, closed]
      - [rates, closed]
      - [closed, carried]
      - [earlier, carried]
      - [carried, labour]
      - [labour, end]
      - [end, start, next step]
    notes: Drawn from the memorandum's text.

  - number: 3
    kind: diagram
    title: The population model among the region's other models
    boxes:
      jobs: {text: Employment model, at: [3, 2], style: input}
      population: {text: Population model, at: [1, 1], style: result}
      supply: {text: Supply of labour, at: [2, 1]}
      gap: {text: "Labour force model: demand less supply", at: [2, 2]}
      migration: {text: Migration for work, at: [1, 2]}
      journeys: {text: Journey-to-work model, at: [2, 3]}
    arrows:
      - [population, supply]
      - [supply, gap]
      - [jobs, gap]
      - [gap, migration]
      - [migration, population]
      - [gap, journeys]
    notes: >-
      Only the population model is run here, with migration for work as an input. Drawn from the
      memorandum's text.

  - number: 4
    kind: table
    title: The worksheet for Long Island's non-Hispanic White population, 1970–2020
    subtitle: Persons
    stub: Sex and age
    decimals: 0
    labels: *periods
    parts:
      - label: History
        year: 1970..1985 by 5
        rows: [*sheet_rows, *both_sexes]
        columns:
          - &at_start {label: Population at start, measure: start_population}
          - &deaths
            label: Deaths
            each:
              - {label: Expected, measure: expected_deaths}
              - {label: Adjusted, measure: cohort_deaths}
          - &closed
            label: Closed population
            each:
              - {label: Expected, measure: expected_closed_population}
              - {label: Adjusted, measure: closed_population}
          - {label: Net migration, measure: cohort_migration}
          - &at_end {label: Population at end, measure: end_population}
      - label: Projection
        year: 1990..2015 by 5
        rows: [*sheet_rows, *both_sexes]
        columns:
          - *at_start
          - *deaths
          - *closed
          - label: Net migration
            each:
              - {label: Carried, measure: carried_migration}
              - {label: For work, measure: labour_migration}
              - {label: Total, measure: cohort_migration}
          - *at_end
      - label: Births
        stub: ""
        rows:
          - {label: "Expected, by age of mother", measure: expected_births, age: [10-14..45-49, total]}
          - {label: Adjusted, measure: cohort_births, sex: [male, female, total]}
        columns: {year: 1970..2015 by 5}
    notes:
      - Deaths, closed populations and migrants are by age at the period's end, so Under 5 is its births.
      - >-
        Expected events follow the national rates of {table 1}, {table 2} and {table 5}. Adjusted
        events are the registered totals up to 1995, and after that the expected ones times the
        factors of {table 7}. The populations of 1975 and 1985 lie halfway between the censuses.
