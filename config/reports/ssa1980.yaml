title: United States population projection by marital status, 1980
subtitle: Social Security area, 1977 to 2060
publisher: Recomputed from Social Security Administration Actuarial Study No. 84
paper: letter

summary:
  - >-
    The population of the Social Security area grows from
    {population scenario=II year=1977 unit=millions decimals=1} million in mid-1977 ({table 1c}) to
    {population scenario=II year=last unit=millions decimals=1} million in
    {population year=last show=year}. The share never married moves from
    {share scenario=II year=1977 marital_status=single unit=percent decimals=0}% to
    {share scenario=II year=last marital_status=single unit=percent decimals=0}%, and the share
    divorced from {share scenario=II year=1977 marital_status=divorced unit=percent decimals=0}% to
    {share scenario=II year=last marital_status=divorced unit=percent decimals=0}% ({table 9f}).
  - >-
    Marriages follow from rectangular rates ({table 4}), which respond to the numbers of unmarried
    men and women at every age. There are
    {marriages scenario=II year=1979 unit=millions decimals=2} million in the year to mid-1980 and
    {marriages scenario=II year=2049 unit=millions decimals=2} million in the year to mid-2050
    ({table 6}). In the same years {divorces scenario=II year=1979 unit=millions decimals=2} and
    {divorces scenario=II year=2049 unit=millions decimals=2} million couples divorce ({table 7}).
  - >-
    The 1980 study does not print its birth rates, most of its death rates, the ages of its
    immigrants or its marriage rates by previous status. These are borrowed from two other reports
    or estimated. The tables take the divorce rate as a share of couples whose husband is under 70,
    which is inferred from the published results. As a share of all couples, as the study words it,
    it gives {divorces scenario=II_stated year=2049 unit=millions decimals=2} million divorces in
    the year to mid-2050.

definitions:
  - &by_status
    stub: Age
    rows:
      - {age: 0-4..95+}
      - {label: Broad groups, age: [0-19, 20-64, 65+]}
      - {age: total}
    columns:
      - label: Thousands of persons
        measure: population
        unit: thousands
        decimals: 0
        marital_status: [total, single, married, widowed, divorced]
      - label: Share of the age group
        measure: share
        decimals: 4
        marital_status: [single, married, widowed, divorced]
    notes: Single means never married. The other statuses are current ones.
  - &sexes
    - {label: Male, sex: male}
    - {label: Female, sex: female}
    - {label: Both sexes, sex: total}
  - &projected_years
    label: Projected, year to 1 July
    scenario: II
    year: [1979..1999 by 5, 2009..2049 by 10]
    labels: {year: "{+1}"}
  - &past_years
    label: Past, calendar year
    year: [1925..1975 by 5, 1976, 1977]
  - &areas >-
    Past figures cover the 50 states and the District of Columbia; projected ones, the Social
    Security area. Projected rates divide by the population at the end of the 12 months.

tables:
  - number: 1a
    title: Male population on 1 July 1977, by age and marital status
    where: {scenario: II, year: 1977, sex: male}
    source: The base population, from Actuarial Study No. 84, Tables 1a and 1b.
    <<: *by_status

  - number: 1b
    title: Female population on 1 July 1977, by age and marital status
    where: {scenario: II, year: 1977, sex: female}
    source: The base population, from Actuarial Study No. 84, Tables 1a and 1b.
    <<: *by_status

  - number: 1c
    title: Population on 1 July 1977, by age and marital status
    where: {scenario: II, year: 1977}
    source: The base population, from Actuarial Study No. 84, Tables 1a and 1b.
    <<: *by_status

  - number: 2
    title: Married couples on 1 July 1977, by age of husband and wife
    measure: input
    where: {file: raw/ssa1980/couples.csv}
    stub: Age of husband
    rows: {husband_age: [15-19..95+, total]}
    columns: {label: Age of wife, wife_age: [14, 15-19..95+, total]}
    unit: thousands
    decimals: 0
    notes: &open_columns >-
      The 1980 study groups these by the difference in age. Its outermost groups, wives 25 or more
      years younger and 15 or more years older, are placed at those differences.
    source: Actuarial Study No. 84, Table 2.

  - number: 3
    title: Probability of dying within a year in 1977, by sex and marital status
    measure: input
    stub: Age
    rows: {age: 15..85 by 5}
    columns:
      sex: [male, female]
      each:
        - {label: Total, file: raw/ssa1980/death_probabilities.csv}
        - file: raw/ssa1980/death_probabilities_by_status.csv
          label: ""
          marital_status: [single, married, widowed, divorced]
    decimals: 5
    notes: The projection takes the ratios between the statuses from here, and the level of mortality.
    source: Actuarial Study No. 84, Table 3.

  - number: 4
    title: Rectangular marriage rates, by age of groom and bride
    subtitle: Marriages a year among 100,000 unmarried men and women at each single age
    measure: input
    where: {file: raw/ssa1980/marriage_rates.csv}
    stub: Age of groom
    rows: {husband_age: [15-19..70-74, total]}
    columns: {label: Age of bride, wife_age: [15-19..70-74, total]}
    unit: per_100000
    decimals: 0
    notes: *open_columns
    source: Actuarial Study No. 84, Table 4.

  - number: 5
    title: Divorces and annulments in 1976, by age of wife
    where: {file: raw/ssa1980/divorces.csv}
    stub: Age of wife
    rows: {wife_age: [14-19, 20-24..65+, total]}
    columns:
      - {label: Number, measure: input, decimals: 0}
      - {label: Share, measure: share_of_wives, decimals: 4}
    labels: {wife_age: {14-19: Under 20}}
    notes: Decrees in the Divorce Registration Area that state the wife's age.
    source: Actuarial Study No. 84, Table 5, from the National Center for Health Statistics.

  - number: 6
    title: Past and projected marriages
    stub: Year
    rows: [*past_years, *projected_years]
    columns:
      - {label: Marriages, measure: marriages, unit: thousands, decimals: 0}
      - label: Per 1,000
        unit: per_1000
        decimals: 1
        each:
          - {label: Persons, measure: marriages_per_person}
          - {label: Unmarried women aged 15+, measure: marriages_per_unmarried_woman, age: 15+}
          - {label: Unmarried women aged 15–44, measure: marriages_per_unmarried_woman, age: 15-44}
    notes: *areas

  - number: 7
    title: Past and projected divorces and annulments
    stub: Year
    rows: [*past_years, *projected_years]
    columns:
      - {label: Divorces, measure: divorces, unit: thousands, decimals: 0}
      - label: Per 1,000
        unit: per_1000
        decimals: 1
        each:
          - {label: Persons, measure: divorces_per_person}
          - {label: Married women, measure: divorces_per_married_woman}
    notes: *areas

  - number: 8
    title: Projected widowings, by sex and age of the surviving spouse
    measure: widowings
    where: {scenario: II}
    stub: Sex and age
    rows:
      - {sex: [male, female], age: [0-49, 50-59, 60-64..90+, total]}
      - {label: Both sexes, style: total}
    columns: {label: Year to 1 July, year: [1979, 1989, 1999..2059 by 20]}
    labels: {year: "{+1}", age: {0-49: Under 50}}
    unit: thousands
    decimals: 0
    notes: People whose spouse dies during the year and who are alive at its end.

  - number: 9a
    title: Projected population on 1 July 1980, by sex, age and marital status
    where: {scenario: II, year: 1980}
    parts: *sexes
    <<: *by_status

  - number: 9b
    title: Projected population on 1 July 1990, by sex, age and marital status
    where: {scenario: II, year: 1990}
    parts: *sexes
    <<: *by_status

  - number: 9c
    title: Projected population on 1 July 2000, by sex, age and marital status
    where: {scenario: II, year: 2000}
    parts: *sexes
    <<: *by_status

  - number: 9d
    title: Projected population on 1 July 2020, by sex, age and marital status
    where: {scenario: II, year: 2020}
    parts: *sexes
    <<: *by_status

  - number: 9e
    title: Projected population on 1 July 2040, by sex, age and marital status
    where: {scenario: II, year: 2040}
    parts: *sexes
    <<: *by_status

  - number: 9f
    title: Projected population on 1 July 2060, by sex, age and marital status
    where: {scenario: II, year: 2060}
    parts: *sexes
    <<: *by_status
