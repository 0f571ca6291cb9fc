# The bounds that the reproduction must meet in every year of every alternative come first.
cells:
  - {name: Total population, where: {measure: population, sex: "", age: "", marital_status: ""}, relative: 0.002}
  - {name: Ages 0-19, where: {measure: population, sex: "", age: 0-19, marital_status: ""}, relative: 0.005}
  - {name: Ages 20-64, where: {measure: population, sex: "", age: 20-64, marital_status: ""}, relative: 0.005}
  - {name: Ages 65+, where: {measure: population, sex: "", age: 65+, marital_status: ""}, relative: 0.007}
  - {name: Single, where: {measure: population, sex: "", age: "", marital_status: single}, relative: 0.01}
  - {name: Married, where: {measure: population, sex: "", age: "", marital_status: married}, relative: 0.01}
  - {name: Widowed, where: {measure: population, sex: "", age: "", marital_status: widowed}, relative: 0.02}
  - {name: Divorced, where: {measure: population, sex: "", age: "", marital_status: divorced}, relative: 0.015}
  - {name: Births, where: {measure: births}, relative: 0.008}
  - {name: Deaths, where: {measure: deaths}, relative: 0.015}
  - {name: Marriages, where: {measure: marriages}, relative: 0.012}
  - {name: Divorces, where: {measure: divorces}, relative: 0.012}
  - {name: Widowings, where: {measure: widowings}, relative: 0.025}
  - {name: Life expectancy at 0 and 65, where: {measure: life_expectancy}, absolute: 0.15}

  - name: Total fertility
    where: {measure: total_fertility}
    relative: 0.008
    hindsight: true
    reason: Our own bound, that of births. Birth rates are printed for every fifth year only.
  - name: Adjusted death rates
    where: {measure: adjusted_death_rate}
    relative: 0.015
    hindsight: true
    reason: Our own bound, that of deaths. The weights are estimated.
  - name: Marriage and divorce indexes
    where: {measure: [marriage_index, divorce_index]}
    absolute: 0.00001
    hindsight: true
    reason: Our own bound, one unit of the last printed digit.
  - name: Median age
    where: {measure: median_age}
    absolute: 0.15
    rounding: true
    hindsight: true
    reason: Our own bound, that of life expectancy.
  - name: Dependency ratios
    where: {measure: [old_age_dependency, total_dependency]}
    relative: 0.012
    rounding: true
    hindsight: true
    reason: Our own bound, the sum of those of ages 65+ and 20-64.
  - name: Disunity ratio
    where: {measure: disunity}
    relative: 0.025
    rounding: true
    hindsight: true
    reason: Our own bound, the sum of those of the divorced and the married.
  - name: Retirement age
    where: {measure: retirement_age}
    absolute: 1
    hindsight: true
    reason: Our own bound. The age is a whole number, so a small error in a ratio can move it by one.
  - name: Table 20, ages 95+ by sex
    where: {table: 20, age: 95+, marital_status: ""}
    relative: 0.06
    hindsight: true
    reason: Our own bound, set just above the measured error. No death rate is printed past 94.
  - name: Table 20, by age and sex
    where: {table: 20, marital_status: ""}
    relative: 0.02
    absolute: 25000
    rounding: true
    hindsight: true
    reason: Our own bound, that of the sum of errors, with a floor for small cells.
  - name: Table 20, by sex and status
    where: {table: 20, age: ""}
    relative: 0.045
    hindsight: true
    reason: Our own bound, set just above the measured error, which is largest for widowers.
  - name: Table 20, by age, sex and status
    where: {table: 20}
    relative: 0.12
    absolute: 150000
    rounding: true
    hindsight: true
    reason: Our own bound, set just above the measured error to catch a change for the worse. The
      report does not print its marriage rates by single age, and the young cells depend on them.

sums:
  - name: Table 20, sum of absolute errors
    where:
      table: 20
      sex: "*"
      marital_status: "*"
      age: [0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64,
            65-69, 70-74, 75-79, 80-84, 85-89, 90-94, 95+]
    relative: 0.02
