transcription: >-
  model-transcribed from a scan of John C. Wilkin, United States Population Projection by Marital
  Status for OASDI Cost Estimates, 1980 (Social Security Administration, Actuarial Study No. 84)
files:
  population.csv:
    title: Social Security area population on 1 July 1977, by sex, age and marital status
    source: Actuarial Study No. 84, Tables 1a and 1b
    unit: thousands of persons
    basis: printed
    corrections:
      - The total of widowers reads 2,362. Its age groups and Table 1c give 2,462.
      - The scan has lost the row for ages 30-34 of Table 1c, which is the sum of 1a and 1b.
  couples.csv:
    title: Married couples on 1 July 1977, by age of husband and wife
    source: Actuarial Study No. 84, Table 2
    unit: thousands of couples
    basis: printed
    note: >-
      The print gives the wife's age group as a difference from the husband's. Its two open
      columns are placed at 25 years younger and 15 years older, which returns the wives of
      Table 1b to within 5 thousand in every group. The empty row for husbands of 14 is left out.
  death_probabilities.csv:
    title: Probability of dying within a year in 1977, at every fifth age, by sex
    source: Actuarial Study No. 84, Table 3
    unit: probability
    basis: printed
  death_probabilities_by_status.csv:
    title: Probability of dying within a year in 1977, at every fifth age, by sex and marital status
    source: Actuarial Study No. 84, Table 3
    unit: probability
    basis: printed
  marriage_rates.csv:
    title: Rectangular marriage rates, by age of husband and wife
    source: Actuarial Study No. 84, Table 4
    unit: sum of a cell's 25 single-age rates, per 100,000
    basis: printed
    note: >-
      The print gives the bride's age group as a difference from the groom's. Its two open columns
      are placed at 25 years younger and 15 years older.
    corrections:
      - The first column is headed -20 or more, beside another headed -20. It is read as -25 or more, as in Table 2.
  divorces.csv:
    title: Divorces and annulments in the Divorce Registration Area in 1976, by age of wife
    source: Actuarial Study No. 84, Table 5
    unit: divorces
    basis: printed
    note: The group printed as under 20 starts at 14, the age of the youngest wives.
  starting_reductions.csv:
    title: Yearly reduction of death rates at the start of the projection, by sex and age
    source: The death rates of 1966 and 1976 in raw/nchs1983/death_rates.csv
    unit: percent a year
    basis: estimated
    note: Each rate's mean pace from 1966 to 1976, written by tools/estimate_ssa1980_mortality.py.
  ultimate_reductions.csv:
    title: Yearly reduction of death rates from 2000, by sex
    source: Actuarial Study No. 84, section B
    unit: percent a year
    basis: estimated
    note: >-
      Solved by tools/estimate_ssa1980_mortality.py so that age-adjusted death rates fall from 1977
      to 2080 as stated, from 10.70 to 6.62 per 1,000 for men and from 6.13 to 3.31 for women.
  death_rates.csv:
    title: Central death rates in 1977, by sex and age group
    source: Actuarial Study No. 84, Table 3, with the age pattern of raw/nchs1983/death_rates.csv
    unit: deaths per 100,000 persons a year
    basis: estimated
    note: >-
      The borrowed rates of 1976, moved on a year at their pace since 1966. One factor for each sex
      brings them to the mean level of Table 3 at ages 30-80. Written by
      tools/estimate_ssa1980_mortality.py.
