title: Mortality, health care and its cost, 1978–2003
subtitle: A recomputation of the National Center for Health Statistics report of 1983
paper: letter

summary:
  - >-
    If death rates stay as they were in 1976, the population of the Social Security area reaches
    {population scenario=constant year=2003 unit=millions decimals=0} million in 2003. If they keep
    falling as they did from 1966 to 1976, it reaches
    {population scenario=declining year=2003 unit=millions decimals=0} million ({table 3}). The gap
    is widest among the oldest: people aged 85 and over number
    {population scenario=constant year=2003 age=85+ unit=millions decimals=1} million in the first
    case and {population scenario=declining year=2003 age=85+ unit=millions decimals=1} million in
    the second.
  - >-
    Use of health care at each age, and its price, are held at the levels of 1978, so only the
    population changes. Nursing homes feel it most. Their residents number
    {nursing_home_residents scenario=constant year=2003 unit=millions decimals=1} million with
    constant mortality and
    {nursing_home_residents scenario=declining year=2003 unit=millions decimals=1} million with
    declining mortality, against
    {nursing_home_residents scenario=observed year=1978 unit=millions decimals=1} million in 1978
    ({table 8}). {figure 11} compares spending on physicians, hospitals and nursing homes.
  - >-
    The 1983 report prints neither its base population nor its birth rates, so both are borrowed.
    The year in which fertility reaches its ultimate level was chosen to fit the published results.

labels:
  scenario: {constant: Constant mortality, declining: Declining mortality, observed: Observed}
  age: {total: All ages, 0-19: Under 20, 0-64: Under 65}
  sex: {total: Both sexes}

definitions:
  broad_ages: &broad_ages
    - {age: [total, 0-19, 20-44, 45-64, 65+]}
    - {age: [65-74, 75-84, 85+], style: indented}
  both: &both [constant, declining]
  in_1953: &in_1953 {label: "1953", scenario: observed, year: 1953}
  in_1978: &in_1978 {label: "1978", scenario: observed, year: 1978}
  in_2003: &in_2003 {label: "2003", year: 2003}
  both_in_2003: &both_in_2003 {label: "2003", year: 2003, scenario: *both}
  row_1978: &row_1978 {<<: *in_1978, priority: true}
  years: &years [*in_1978, *in_2003]
  increase: &increase {label: "Increase, 1978–2003", year: 2003, unit: percent, decimals: 1}
  increase_row: &increase_row {<<: *increase, label: "Increase, 1978–2003 (%)"}
  share: &share {label: Share, unit: percent, each: *years}
  three_bars: &three_bars
    - *in_1978
    - &constant_2003 {label: "2003, constant mortality", scenario: constant, year: 2003}
    - &declining_2003 {label: "2003, declining mortality", scenario: declining, year: 2003}
  coverage: &coverage >-
    Figures for 1978 rest on the Census Bureau's population. The projection covers the Social
    Security area, 4 to 5% more people, and increases from 1978 include that difference.
  growth: &growth
    - {label: 1953–1978, measure: population_past_increase, scenario: observed, year: 1978}
    - {label: "1978–2003, constant mortality", scenario: constant, year: 2003}
    - {label: "1978–2003, declining mortality", scenario: declining, year: 2003}

tables:
  - number: 1
    title: Death rates by age, 1953, 1978 and 2003
    rows: *broad_ages
    columns:
      - label: Deaths per 1,000 people
        measure: mean_death_rate
        unit: per_1000
        decimals: 1
        each: [*in_1953, {label: "1978", scenario: constant, year: 1978}, *both_in_2003]
      - label: Change
        unit: percent
        decimals: 1
        each:
          - {label: 1953–1978, measure: death_rate_past_change, scenario: constant, year: 1978}
          - label: 1978–2003, declining mortality
            measure: death_rate_change
            scenario: declining
            year: 2003
    notes: >-
      Rates for 1978 are projected with constant mortality. A broad group's rate can rise under
      constant mortality, because its members grow older.

  - number: 2
    title: Life expectancy at birth, 1953, 1978 and 2003
    measure: life_expectancy
    where: {age: 0}
    decimals: 1
    rows: {sex: [total, male, female]}
    columns:
      - *in_1953
      - {label: Declining mortality, scenario: declining, year: [1978, 2003]}

  - number: 3
    title: Population and its growth by age, 1953, 1978 and 2003
    rows: *broad_ages
    columns:
      - label: Population
        measure: population
        unit: thousands
        decimals: 0
        each: [*in_1953, *in_1978, *both_in_2003]
      - label: Increase
        measure: population_increase
        unit: percent
        decimals: 1
        each: *growth
    notes: *coverage

  - number: 4
    title: Age distribution of the population, 1953, 1978 and 2003
    measure: population_share
    unit: percent
    decimals: 1
    rows: *broad_ages
    columns: [*in_1953, *in_1978, *both_in_2003]

  - number: 5
    title: People with activity limited by a chronic condition by age, 1978 and 2003
    decimals: 1
    rows: {scenario: *both, age: [total, 0-19, 20-44, 45-64, 65+]}
    columns:
      - {<<: *in_1978, label: "Per 1,000 people, 1978", measure: limited_activity_per_person, unit: per_1000, decimals: 1}
      - {label: Number, measure: limited_activity, unit: thousands, decimals: 0, each: *years}
      - {<<: *increase, measure: limited_activity_increase}
      - {<<: *share, measure: limited_activity_share}
    notes: *coverage

  - number: 6
    title: Physician visits by age, 1978 and 2003
    decimals: 1
    rows: {scenario: *both, age: [total, 0-19, 20-44, 45-64, 65+]}
    columns:
      - {<<: *in_1978, label: "Per 1,000 people, 1978", measure: physician_visits_per_person, unit: per_1000, decimals: 0}
      - {label: Number, measure: physician_visits, unit: millions, each: *years}
      - {<<: *increase, measure: physician_visits_increase}
      - {<<: *share, measure: physician_visits_share}
    notes: *coverage

  - number: 7
    title: Days in non-Federal short-stay hospitals by age, 1978 and 2003
    decimals: 1
    rows: {scenario: *both, age: [total, 0-19, 20-44, 45-64, 65+]}
    columns:
      - {<<: *in_1978, label: "Per 1,000 people, 1978", measure: hospital_days_per_person, unit: per_1000, decimals: 1}
      - {label: Number, measure: hospital_days, unit: millions, each: *years}
      - {<<: *increase, measure: hospital_days_increase}
      - {<<: *share, measure: hospital_days_share}
    notes: *coverage

  - number: 8
    title: Nursing home residents by age, 1978 and 2003
    decimals: 1
    rows: {scenario: *both, age: [total, 0-64, 65-74, 75-84, 85+]}
    columns:
      - {<<: *in_1978, label: "Per 1,000 people, 1978", measure: nursing_home_residents_per_person, unit: per_1000, decimals: 1}
      - {label: Number, measure: nursing_home_residents, unit: millions, decimals: 2, each: *years}
      - {<<: *increase, measure: nursing_home_residents_increase}
      - {<<: *share, measure: nursing_home_residents_share}
    notes: *coverage

  - number: 9
    title: Use of health services per head, 1978 and 2003
    stub: Service and year
    subtitle: Per 1,000 people
    unit: per_1000
    decimals: 0
    rows:
      - label: Physician visits
        measure: physician_visits_per_person
        each: [*row_1978, *in_2003, {<<: *increase_row, measure: physician_visits_per_person_increase}]
      - label: Hospital days
        measure: hospital_days_per_person
        each: [*row_1978, *in_2003, {<<: *increase_row, measure: hospital_days_per_person_increase}]
      - label: Nursing home residents
        measure: nursing_home_residents_per_person
        each: [*row_1978, *in_2003, {<<: *increase_row, measure: nursing_home_residents_per_person_increase}]
    columns: {scenario: *both}

  - number: 10
    title: Spending on physicians at 1978 prices by age, 1978 and 2003
    decimals: 1
    rows: {scenario: *both, age: [total, 0-19, 20-64, 65+]}
    columns:
      - {<<: *in_1978, label: "Dollars per person, 1978", measure: physician_spending_per_person, decimals: 0}
      - {label: Amount, measure: physician_spending, unit: billions, each: *years}
      - {<<: *increase, measure: physician_spending_increase}
      - {<<: *share, measure: physician_spending_share}
    notes: *coverage

  - number: 11
    title: Spending on hospital care at 1978 prices by age, 1978 and 2003
    decimals: 1
    rows: {scenario: *both, age: [total, 0-19, 20-64, 65+]}
    columns:
      - {<<: *in_1978, label: "Dollars per person, 1978", measure: hospital_spending_per_person, decimals: 0}
      - {label: Amount, measure: hospital_spending, unit: billions, each: *years}
      - {<<: *increase, measure: hospital_spending_increase}
      - {<<: *share, measure: hospital_spending_share}
    notes: *coverage

  - number: 12
    title: Spending on nursing homes at 1978 prices by age, 1978 and 2003
    decimals: 1
    rows: {scenario: *both, age: [total, 0-64, 65+]}
    columns:
      - {<<: *in_1978, label: "Dollars per person, 1978", measure: nursing_home_spending_per_person, decimals: 0}
      - {label: Amount, measure: nursing_home_spending, unit: billions, each: *years}
      - {<<: *increase, measure: nursing_home_spending_increase}
      - {<<: *share, measure: nursing_home_spending_share}
    notes: *coverage

  - number: 13
    title: Health spending per head at 1978 prices, 1978 and 2003
    stub: Service and year
    subtitle: Dollars per person
    decimals: 0
    rows:
      - label: Hospital care
        measure: hospital_spending_per_person
        each: [*row_1978, *in_2003, {<<: *increase_row, measure: hospital_spending_per_person_increase}]
      - label: Physicians
        measure: physician_spending_per_person
        each: [*row_1978, *in_2003, {<<: *increase_row, measure: physician_spending_per_person_increase}]
      - label: Nursing homes
        measure: nursing_home_spending_per_person
        each: [*row_1978, *in_2003, {<<: *increase_row, measure: nursing_home_spending_per_person_increase}]
    columns: {scenario: *both}

  - number: 14
    title: National health spending as projected by the Health Care Financing Administration
    stub: Type of spending
    decimals: 0
    rows:
      - {item: [Total, Health services and supplies, Personal health care], style: total}
      - style: indented
        item:
          - Hospital care
          - Physicians' services
          - Dentists' services
          - Other professional services
          - Drugs and medical sundries
          - Eyeglasses and appliances
          - Nursing home care
          - Other health services
      - {item: [Prepayment and administration, Government public health activities]}
      - {item: Research and construction, style: total}
      - {item: [Research, Construction], style: indented}
    columns:
      - {label: Dollars (millions), measure: national_health_spending, unit: millions, year: all}
      - {label: Dollars per person, measure: national_health_spending_per_person, year: all}
    notes: These amounts allow for rising prices, unlike the other tables.
    source: Freeland and Schendler, Health Care Financing Review, 1981, as quoted by NCHS (1983).

  - number: I
    title: Assumed net immigrants a year, by age and sex
    measure: input
    where: {file: raw/nchs1983/immigration.csv}
    decimals: 0
    rows: {age: [total, 0-4..85+]}
    columns: {sex: [total, male, female]}
    notes: Those who survive to the end of the year. A negative number is net emigration.

  - number: II
    title: Death rates by age and sex, 1966, 1976 and 2003
    unit: per_100000
    decimals: 1
    labels: {age: {0: Under 1}}
    rows: {age: [0, 1-4, 5-9..85+]}
    columns:
      sex: [male, female]
      each:
        - {label: "", measure: input, file: raw/nchs1983/death_rates.csv, year: [1966, 1976]}
        - {label: "2003", measure: death_rate, scenario: declining, year: 2003}
    notes: Rates for 2003 are those of declining mortality.

  - number: III
    title: Final and projected death rates by age, 1978
    decimals: 1
    rows: *broad_ages
    columns:
      - label: Deaths per 1,000 people
        measure: mean_death_rate
        unit: per_1000
        year: 1978
        each: [{label: Final, scenario: observed}, {label: Projected, scenario: constant}]
      - label: Difference
        measure: death_rate_error
        scenario: constant
        year: 1978
        unit: percent

  - number: IV
    title: Life tables by sex, 1976 and 2003
    parts:
      - {label: "1976, male", scenario: constant, year: 1977, sex: male}
      - {label: "1976, female", scenario: constant, year: 1977, sex: female}
      - {label: "2003, declining mortality, male", scenario: declining, year: 2003, sex: male}
      - {label: "2003, declining mortality, female", scenario: declining, year: 2003, sex: female}
    decimals: 0
    rows: {age: [0..84, 85+]}
    columns:
      - {label: Probability of dying (qx), measure: death_probability, decimals: 5}
      - {label: Survivors (lx), measure: survivors}
      - {label: Deaths (dx), measure: life_table_deaths}
      - {label: Years lived (Lx), measure: person_years}
      - {label: Years still to live (Tx), measure: person_years_remaining}
      - {label: Life expectancy (ex), measure: life_expectancy, decimals: 2}
    subtitle: Of 100,000 born alive

  - number: V
    title: Population by age and sex, 1978 and 2003
    measure: population
    unit: thousands
    decimals: 0
    parts: {scenario: *both}
    rows: {age: [total, 0-4..100+]}
    columns: {sex: [total, male, female], year: [1978, 2003]}
    notes: Social Security area, 1 July.

figures:
  - number: 1
    kind: diagram
    title: How population, use of health care and spending are projected
    boxes:
      base: {text: Population in 1977, at: [1, 1], style: input}
      deaths: {text: "Death rates, births and immigration, 1977–2003", at: [1, 2], style: input}
      population: {text: Population in 2003, at: [2, 2], style: result}
      rates: {text: "Visits, hospital days and nursing home residents per head, 1978", at: [3, 1], style: input}
      use: {text: Use of health care in 2003, at: [3, 2], style: result}
      prices: {text: "Spending per head on each service, 1978", at: [4, 1], style: input}
      spending: {text: Spending in 2003, at: [4, 2], style: result}
    arrows:
      - [base, population]
      - [deaths, population]
      - [population, use]
      - [rates, use]
      - [use, spending]
      - [prices, spending]

  - number: 2
    kind: lines
    title: Life expectancy at birth, 1953–2003
    measure: life_expectancy
    where: {age: 0}
    x: year
    series: {scenario: [observed, constant, declining]}
    notes: Observed values survive only for 1953, 1976 and 1978.

  - number: 3
    kind: bars
    horizontal: true
    title: Life expectancy at birth in the leading countries, around 1970
    measure: national_life_expectancy
    decimals: 1
    y_label: Years
    x: country
    series: {sex: [male, female]}
    notes: A country has a bar for each sex in which it ranks among the first 18.
    source: United Nations Demographic Yearbook 1975, as quoted by NCHS (1983).

  - number: 4
    kind: bars
    title: Population in 1953, 1978 and 2003
    measure: population
    unit: millions
    x: [*in_1953, *in_1978, *constant_2003, *declining_2003]
    notes: *coverage

  - number: 5
    kind: bars
    title: Growth of the population by age, 1953–1978 and 1978–2003
    measure: population_increase
    unit: percent
    x: {age: [total, 0-19, 20-44, 45-64, 65+]}
    series: *growth
    notes: *coverage

  - number: 6
    kind: bars
    title: Growth of the population aged 65 and over, 1953–1978 and 1978–2003
    measure: population_increase
    unit: percent
    x: {age: [65-74, 75-84, 85+]}
    series: *growth
    notes: *coverage

  - number: 7
    kind: bars
    stacked: true
    title: People with activity limited by a chronic condition by age, 1978 and 2003
    measure: limited_activity
    unit: millions
    x: *three_bars
    series: {age: [0-19, 20-44, 45-64, 65+]}

  - number: 8
    kind: bars
    stacked: true
    title: Physician visits by age, 1978 and 2003
    measure: physician_visits
    unit: millions
    x: *three_bars
    series: {age: [0-19, 20-44, 45-64, 65+]}

  - number: 9
    kind: bars
    stacked: true
    title: Days in non-Federal short-stay hospitals by age, 1978 and 2003
    measure: hospital_days
    unit: millions
    x: *three_bars
    series: {age: [0-19, 20-44, 45-64, 65+]}

  - number: 10
    kind: bars
    stacked: true
    title: Nursing home residents by age, 1978 and 2003
    measure: nursing_home_residents
    unit: millions
    x: *three_bars
    series: {age: [0-64, 65-74, 75-84, 85+]}

  - number: 11
    kind: bars
    stacked: true
    title: Health spending at 1978 prices by service and age, 1978 and 2003
    unit: billions
    x: *three_bars
    series: {age: [0-64, 65+]}
    panels:
      - {label: Physicians, measure: physician_spending}
      - {label: Hospital care, measure: hospital_spending}
      - {label: Nursing homes, measure: nursing_home_spending}
