# The bounds that the reproduction must meet in every printed year come first.
cells:
  - {name: Total population, where: {measure: population, sex: "", age: "", marital_status: ""}, relative: 0.015}
  - {name: Ages 0-19, where: {measure: population, sex: "", age: 0-19, marital_status: ""}, relative: 0.015}
  - {name: Ages 20-64, where: {measure: population, sex: "", age: 20-64, marital_status: ""}, relative: 0.015}
  - {name: Ages 65+, where: {measure: population, sex: "", age: 65+, marital_status: ""}, relative: 0.05}
  - {name: Single, where: {measure: population, sex: "", age: "", marital_status: single}, relative: 0.07}
  - {name: Married, where: {measure: population, sex: "", age: "", marital_status: married}, relative: 0.03}
  - {name: Widowed, where: {measure: population, sex: "", age: "", marital_status: widowed}, relative: 0.1}
  - {name: Divorced, where: {measure: population, sex: "", age: "", marital_status: divorced}, relative: 0.18}
  - {name: Marriages, where: {measure: marriages}, relative: 0.05}
  - {name: Divorces, where: {measure: divorces}, relative: 0.03}
  - {name: Widowings, where: {measure: widowings, sex: "", age: ""}, relative: 0.09}

  - name: Marriage and divorce rates
    where: {measure: [marriages_per_person, divorces_per_person, divorces_per_married_woman]}
    relative: 0.05
    rounding: true
    hindsight: true
    reason: Our own bound, that of marriages.
  - name: Marriage rates of unmarried women
    where: {measure: marriages_per_unmarried_woman}
    relative: 0.12
    hindsight: true
    reason: Our own bound, the sum of those of marriages and of the single.
  - name: Population by sex and age, 65-89
    where: {measure: population, age: [65+, 65-69, 70-74, 75-79, 80-84, 85-89], marital_status: ""}
    relative: 0.1
    hindsight: true
    reason: Our own bound, twice that of ages 65+.

  # The cells below depend on detail that the report does not print.
  - name: Widowings at 90+
    where: {measure: widowings, age: 90+}
    relative: 0.5
    hindsight: true
    reason: &measured >-
      Our own bound, set just above the measured errors. It only catches a change for the worse.
  - name: Widowings by sex and age
    where: {measure: widowings}
    relative: 0.22
    rounding: true
    hindsight: true
    reason: *measured
  - name: Men aged 95+
    where: {age: 95+, sex: male}
    relative: 1.3
    absolute: 5000
    hindsight: true
    reason: *measured
  - name: Population aged 90+
    where: {age: [90-94, 95+]}
    relative: 0.45
    absolute: 40000
    hindsight: true
    reason: *measured
  - name: Population by sex and age, under 65
    where: {marital_status: ""}
    relative: 0.05
    hindsight: true
    reason: *measured
  - name: Marital status by sex
    where: {age: ""}
    relative: 0.21
    hindsight: true
    reason: *measured
  - name: Married under 20
    where: {marital_status: married, age: [0-19, 15-19]}
    relative: 0.45
    hindsight: true
    reason: *measured
  - name: Married by age
    where: {marital_status: married}
    relative: 0.15
    absolute: 5000
    hindsight: true
    reason: *measured
  - name: Unmarried by age
    where: {marital_status: [single, widowed, divorced]}
    relative: 0.5
    absolute: 100000
    hindsight: true
    reason: *measured

sums:
  - name: Table 9 by sex, age and status
    where:
      sex: "*"
      marital_status: "*"
      age: [0-4, 5-9, 10-14, 15-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64,
        65-69, 70-74, 75-79, 80-84, 85-89, 90-94, 95+]
    relative: 0.07
    hindsight: true
    reason: Our own bound, that of the single.
