title: Social Security Area population projections, 1994 to 2080
subtitle: The tables and figures of Actuarial Study No. 110 (1996), recomputed from its inputs
publisher: After Felicitie C. Bell and Rizie Kumar, Social Security Administration
paper: letter

summary:
  - >-
    The Social Security Area had {population scenario=II year=1994 unit=millions decimals=1} million
    people on 1 January 1994. By {population scenario=II year=last show=year} it has
    {population scenario=II year=last unit=millions decimals=1} million under Alternative II, the
    intermediate assumptions. Alternative I, the cheapest for the pension system, gives
    {population scenario=I year=last unit=millions decimals=1} million, and Alternative III, the
    dearest, {population scenario=III year=last unit=millions decimals=1} million ({table 22},
    {figure 6}).
  - >-
    Under Alternative II total fertility moves from
    {total_fertility scenario=II year=1994 decimals=2} to
    {total_fertility scenario=II year=last decimals=2} children per woman ({figure 1}). Life
    expectancy at birth reaches {life_expectancy scenario=II year=last sex=male age=0 decimals=1}
    years for males and {life_expectancy scenario=II year=last sex=female age=0 decimals=1} for
    females ({table 9}).
  - >-
    For every 100 people aged 20 to 64 there were
    {old_age_dependency scenario=II year=1994 unit=per_100 decimals=0} aged 65 or over in 1994. At the
    end there are {old_age_dependency scenario=I year=last unit=per_100 decimals=0},
    {old_age_dependency scenario=II year=last unit=per_100 decimals=0} and
    {old_age_dependency scenario=III year=last unit=per_100 decimals=0} under Alternatives I, II and
    III ({figure 10}). {table 24} gives the retirement ages that would hold this ratio steady.
  - >-
    The net immigration of the three alternatives is inferred from the published results, which do
    not balance at the levels that the 1996 report states. The scenarios that end in _stated use
    those levels ({table 12}, {table 13}).

labels:
  scenario: Alternative {}

definitions:
  all_three: &alternatives [I, II, III]
  sexes: &sexes [male, female]
  mortality_years: &mortality_years [1994..2000, 2005..2080 by 5]
  death_rate_ages: &death_rate_ages [0, 1-4, 5-9..90-94]
  causes: &causes
    [heart, cancer, vascular, violence, respiratory, infancy, digestive, diabetes, cirrhosis, other]
  population_ages: &population_ages
    - {age: [0-4..95+]}
    - {label: Broad groups, age: [0-19, 20-64, 50-64, 62-64, 65+]}
    - {label: By retirement age, age: [20-65, 20-66, 20-67, 20-68, 20-69, 66+, 67+, 68+, 69+, 70+]}
    - {age: total}
  sex_and_status: &sex_and_status
    - {label: Total}
    - {sex: *sexes, marital_status: [total, single, married, widowed, divorced]}
  immigrant_ages: &immigrant_ages
    - {age: [0-4..85+]}
    - {label: Broad groups, age: [0-19, 20-64, 65+]}
    - {age: total}
  stated_immigration: &stated_immigration >-
    These are the levels that the 1996 report states. Its results imply lower totals, which the
    study's Alternatives I, II and III adopt with this pattern of age and sex.
  census_weights: &census_weights >-
    The weights stand in for the 1980 census population. The 1996 report does not print them, so
    they are estimated.
  period_expectancy: &period_expectancy >-
    The mean years left to live if the death rates of the year shown never changed.

tables:
  - number: 1
    title: Population on 1 January 1994 by age, sex and marital status
    measure: population
    where: {scenario: II, year: 1994}
    rows: *population_ages
    columns: *sex_and_status
    unit: thousands
    decimals: 0
    notes: Single means never married. Totals are sums of the rounded cells.

  - number: 2
    title: Married couples on 1 January 1994 by the ages of husband and wife
    subtitle: Thousands of couples
    measure: input
    where: {file: raw/ssa1996/couples.csv}
    stub: Age of husband
    rows: {husband_age: [14-19, 20-24..85+, total]}
    columns: {label: Age of wife, wife_age: [total, 14-19, 20-24..85+]}
    unit: thousands
    decimals: 0
    notes: Totals are sums of the rounded cells.

  - number: 3
    title: Total fertility
    subtitle: Births per 1,000 women
    measure: total_fertility
    parts:
      - {label: Past, rows: {year: 1917..1993}, columns: {label: Total fertility}}
      - {label: Projected, rows: {year: 1994..2020}, columns: {scenario: *alternatives}}
    unit: per_1000
    decimals: 1
    notes: The sum of the year's birth rates over all ages of mother.

  - number: 4
    title: Birth rates by age of mother
    subtitle: Births per 1,000 women a year
    measure: birth_rate
    parts: {scenario: *alternatives}
    rows: {age: 14..49}
    columns: {year: [1970..1990 by 5, 1991..1995, 2000..2020 by 5]}
    unit: per_1000
    decimals: 1

  - number: 5
    title: Age-adjusted death rates by sex
    subtitle: Deaths per 100,000 a year
    measure: adjusted_death_rate
    parts:
      - {label: Past, rows: {year: 1900..1994}, columns: {sex: *sexes}}
      - label: Projected
        rows: {year: [1995..2000, 2005..2080 by 5]}
        columns: {scenario: *alternatives, sex: *sexes}
    unit: per_100000
    decimals: 1
    notes: [Each sex's rates are weighted by the same population of both sexes., *census_weights]

  - number: 6
    title: Death rates adjusted for age and sex
    subtitle: Deaths per 100,000 a year
    measure: adjusted_death_rate
    parts:
      - {label: Past, rows: {year: 1900..1993}, columns: {label: Rate}}
      - {label: Projected, rows: {year: *mortality_years}, columns: {scenario: *alternatives}}
    unit: per_100000
    decimals: 1
    notes: *census_weights

  - number: 7
    title: Mean yearly fall of death rates in 1968–91 by sex, age and cause
    subtitle: Per cent a year
    stub: Sex and age
    rows:
      sex: *sexes
      each:
        - {age: *death_rate_ages}
        - {label: All ages, measure: past_reduction, file: total, style: total, priority: true}
    columns:
      - {label: All causes¹, measure: past_reduction}
      - {label: Cause of death, measure: input, file: raw/ssa1996/past_reductions.csv, cause: *causes}
    labels: {cause: {other: Other²}}
    unit: percent
    decimals: 2
    notes:
      - ¹ With AIDS. ² Without AIDS.
      - Each fall is from a straight line fitted to the logarithms of the rates. A negative one is a rise.

  - number: 8
    title: Death rates by sex and age
    subtitle: Deaths per 100,000 a year
    measure: death_rate
    parts: {scenario: *alternatives}
    rows: {sex: *sexes, age: *death_rate_ages}
    columns: {year: [1985..2020 by 5, 2030..2080 by 10]}
    unit: per_100000
    decimals: 1

  - number: 9
    title: Life expectancy at birth by sex
    measure: life_expectancy
    where: {age: 0}
    parts: &past_and_projected_by_sex
      - {label: Past, rows: {year: 1900..1993}, columns: {sex: *sexes}}
      - label: Projected
        rows: {year: *mortality_years}
        columns: {scenario: *alternatives, sex: *sexes}
    decimals: 2
    notes: *period_expectancy

  - number: 10
    title: Life expectancy at age 65 by sex
    measure: life_expectancy
    where: {age: 65}
    parts: *past_and_projected_by_sex
    decimals: 2
    notes: *period_expectancy

  - number: 11
    title: Death rates in 1980–81 by sex, age and marital status
    subtitle: Deaths per 100,000 a year
    rows: {sex: *sexes, age: [15-19..90-94]}
    columns:
      - {label: Total, measure: death_rate_all_statuses}
      - label: ""
        measure: input
        file: raw/ssa1996/death_rates_by_status.csv
        marital_status: [single, married, widowed, divorced]
    unit: per_100000
    decimals: 1
    notes: The projection uses only the ratios between statuses, to share out each year's deaths.

  - number: 12
    title: Stated net legal immigration by age and sex
    subtitle: Persons a year
    measure: input
    rows: *immigrant_ages
    columns:
      - {label: Alternative I, file: raw/ssa1996/immigration_legal_I.csv, sex: &both [total, male, female]}
      - {label: Alternative II, file: raw/ssa1996/immigration_legal_II.csv, sex: *both}
      - {label: Alternative III, file: raw/ssa1996/immigration_legal_III.csv, sex: *both}
    decimals: 0
    notes: *stated_immigration

  - number: 13
    title: Stated net other-than-legal immigration by age and sex
    subtitle: Persons a year
    measure: input
    rows: *immigrant_ages
    columns:
      - {label: Alternative I, file: raw/ssa1996/immigration_other_I.csv, sex: *both}
      - {label: Alternative II, file: raw/ssa1996/immigration_other_II.csv, sex: *both}
      - {label: Alternative III, file: raw/ssa1996/immigration_other_III.csv, sex: *both}
    decimals: 0
    notes: *stated_immigration

  - number: 14
    title: Age-adjusted marriage rate
    subtitle: Marriages a year per 100,000 unmarried of each sex
    measure: marriage_index
    parts:
      - {label: Past, rows: {year: 1957..1994}, columns: {label: Rate}}
      - {label: Projected, rows: {year: 1995..2020}, columns: {scenario: *alternatives}}
    unit: per_100000
    decimals: 0
    notes: >-
      Rates up to 1988 are for the Marriage Registration Area. Those of 1989–94 are provisional and
      cover the whole United States, where they run about a tenth higher.

  - number: 15
    title: Marriage rates by the ages of husband and wife, at the level of 1994
    subtitle: Marriages a year per 100,000 unmarried of each sex
    measure: input
    where: {file: raw/ssa1996/marriage_rates.csv}
    stub: Age of husband
    rows: {husband_age: [14-19, 20-24..90-94]}
    columns: {label: Age of wife, wife_age: [14-19, 20-24..90-94]}
    unit: per_100000
    decimals: 1
    notes: >-
      A cell's marriages over the geometric mean of the unmarried men and women in its two age groups
      at mid-year. Other years follow the index in {table 14}.

  - number: 16
    title: Marriage rates by sex, age and previous marital status, 1979 and 1981–88
    subtitle: Marriages per 1,000 a year
    rows: {sex: *sexes, age: [14-19, 20-24..90-94]}
    columns:
      - {label: Total, measure: marriage_rate_all_statuses}
      - label: ""
        measure: input
        file: raw/ssa1996/marriage_rates_by_status.csv
        marital_status: [single, widowed, divorced]
    unit: per_1000
    decimals: 1
    notes: The projection uses only the ratios between statuses, to share out each year's marriages.

  - number: 17
    title: Age-adjusted divorce rate
    subtitle: Divorces a year per 100,000 couples
    measure: divorce_index
    rows: [{label: Past, year: 1979..1994}, {label: Projected, year: 1995..2020}]
    columns: {scenario: *alternatives}
    unit: per_100000
    decimals: 0

  - number: 18
    title: Divorce rates by the ages of husband and wife, at the level of 1994
    subtitle: Divorces a year per 100,000 couples
    measure: input
    where: {file: raw/ssa1996/divorce_rates.csv}
    stub: Age of husband
    rows: {husband_age: [14-19, 20-24..85-89]}
    columns: {label: Age of wife, wife_age: [14-19, 20-24..85-89]}
    unit: per_100000
    decimals: 1
    notes: A dash counts as no divorces. Other years follow the index in {table 17}.

  - number: 19
    title: Births, deaths, marriages, divorces and widowings
    rows: {scenario: *alternatives, year: *mortality_years}
    columns: {measure: [births, deaths, marriages, divorces, widowings]}
    unit: thousands
    decimals: 0

  - number: 20
    title: Population on 1 January by age, sex and marital status
    measure: population
    parts:
      - {label: "1990", year: 1990}
      - {label: "1994", scenario: II, year: 1994}
      - {scenario: *alternatives, year: [1995..2010 by 5, 2020, 2030, 2040..2080 by 20]}
    rows: *population_ages
    columns: *sex_and_status
    unit: thousands
    decimals: 0

  - number: 21
    title: Median age of the population and of those aged 65 and over
    measure: median_age
    rows:
      - {label: Past, year: [1940, 1950, 1960..1990 by 5, 1991..1993]}
      - {scenario: *alternatives, year: [1994, 1995..2020 by 5, 2030..2060 by 10, 2080]}
    columns: {age: [total, 65+]}
    decimals: 1

  - number: 22
    title: Population on 1 January, with dependency and disunity ratios
    subtitle: Population in thousands
    rows:
      - {label: Past, year: [1940, 1950, 1960..1985 by 5, 1986..1993]}
      - &projected_summary
        {scenario: *alternatives, year: [1994..2000, 2005..2030 by 5, 2040..2080 by 10]}
    columns:
      - label: Marital status
        measure: population
        marital_status: [single, married, widowed, divorced]
      - {label: Total, measure: population}
      - {label: Age, measure: population, age: [0-19, 20-64, 65+]}
      - label: Dependency
        unit: plain
        decimals: 3
        each:
          - {label: Old age, measure: old_age_dependency, age: 65}
          - {label: Total, measure: total_dependency}
      - {label: Disunity, measure: disunity, unit: plain, decimals: 3}
    unit: thousands
    decimals: 0
    notes:
      - >-
        Old-age dependency is the number aged 65 and over per person aged 20–64; total dependency
        adds those under 20. Disunity is the number divorced per person married or widowed.
      - The 1996 report misprints ages 65 and over in 1992. That number and its ratios are corrected.

  - number: 23
    title: Old-age dependency at four retirement ages
    subtitle: People at or over the age, per person from 20 up to it
    measure: old_age_dependency
    rows:
      - {label: Past, year: [1940, 1950, 1960..1990 by 5, 1991..1993]}
      - *projected_summary
    columns: {label: Retirement age, age: [62, 65, 67, 70]}
    decimals: 3

  - number: 24
    title: Retirement age that gives a set old-age dependency
    measure: retirement_age
    rows:
      - {label: Past, year: [1940, 1950, 1960..1990 by 5]}
      - {scenario: *alternatives, year: [1995..2000, 2005..2030 by 5, 2040..2080 by 10]}
    columns: {label: Old-age dependency, ratio: ["0.20", "0.25", "0.30"]}
    decimals: 0

figures:
  - number: 1
    kind: lines
    title: Total fertility
    measure: total_fertility
    x: {year: 1920..last}
    series: &by_alternative {scenario: *alternatives}
    y_label: Children per woman

  - number: 2
    kind: lines
    title: Male life expectancy at birth
    measure: life_expectancy
    where: {sex: male, age: 0}
    x: {year: 1900..last}
    series: *by_alternative

  - number: 3
    kind: lines
    title: Female life expectancy at birth
    measure: life_expectancy
    where: {sex: female, age: 0}
    x: {year: 1900..last}
    series: *by_alternative

  - number: 4
    kind: bars
    title: Net immigration by age in 2000
    measure: net_migration
    where: {year: 2000}
    x: {age: [0-4..80-84]}
    series: *by_alternative
    unit: thousands
    notes: >-
      Legal and other immigration together, as the projection uses it. {table 12} and {table 13}
      give the stated levels.

  - number: 5
    kind: lines
    title: Age-adjusted marriage rate in the Marriage Registration Area
    measure: marriage_index
    x: {year: 1957..1988}
    unit: per_100000
    y_label: Marriages per 100,000 unmarried of each sex

  - number: 6
    kind: lines
    title: Population of the Social Security Area
    measure: population
    x: &since_1960 {year: 1960..last}
    series: *by_alternative
    unit: millions

  - number: 7
    kind: lines
    title: Median age
    measure: median_age
    x: *since_1960
    series: *by_alternative
    panels: [{label: Whole population}, {label: Aged 65 and over, age: 65+}]
    same_scale: false

  - number: 8
    kind: area
    title: Population by age and marital status
    measure: population
    where: {scenario: II}
    x: {age: 0..99}
    series: {marital_status: [single, married, widowed, divorced]}
    panels: [{label: "1994", year: 1994}, {label: "2080, Alternative II", year: 2080}]
    unit: millions

  - number: 9
    kind: lines
    title: Population aged 65 and over
    measure: population
    where: {age: 65+}
    x: *since_1960
    series: *by_alternative
    unit: millions

  - number: 10
    kind: lines
    title: Old-age dependency
    measure: old_age_dependency
    where: {age: 65}
    x: *since_1960
    series: *by_alternative
    y_label: People aged 65 and over per person aged 20–64
