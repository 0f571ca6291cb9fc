title: New Jersey's counties to 2040
paper: letter
summary:
  - >-
    If the births, deaths and migration of 2010–19 continue, New Jersey goes from
    {population year=first decimals=0} people in {population year=first show=year} to
    {population year=last decimals=0} in {population year=last show=year}. {table 1} and {figure 1}
    give the counties, which add up to the state.
tables:
  - number: 1
    title: Population of New Jersey's counties, 2010–2040
    subtitle: Persons on 1 July
    stub: County
    rows: {area: [all, total]}
    labels: {area: {total: New Jersey}}
    decimals: 0
    columns:
      - {label: Estimated, measure: observed_population, year: [2010, 2019]}
      - {label: Projected, measure: population, year: [2030, 2040]}
      - label: Factors¹
        year: 2019
        decimals: 3
        each:
          - {label: Births, measure: birth_factor}
          - {label: Deaths, measure: death_factor}
      - {label: Adjustment², measure: adjustment, year: 2019-2040}
    notes:
      - ¹ Registered events per event expected at national rates. The state's is the counties' mean, by population.
      - ² Persons added from 2019 to 2040 so that the counties add up to the state at every age.
    source: US Census Bureau, Social Security Administration and Human Fertility Database.
figures:
  - number: 1
    kind: lines
    title: Estimated and projected population of each county
    unit: thousands
    y_label: Thousands
    x: {year: 2010..2040}
    series:
      - {label: Estimated, measure: observed_population}
      - {label: By cohorts, measure: population}
      - {label: "By straight line, scaled to the state", measure: trend_population}
    panels: area
    same_scale: false
    notes: Each county has its own scale, which does not start at zero.
