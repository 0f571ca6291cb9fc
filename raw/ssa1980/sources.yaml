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
