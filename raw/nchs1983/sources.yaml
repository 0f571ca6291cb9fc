transcription: model-transcribed from a scan of Rice, Rosenberg, Curtin and Hodgson, Changing Mortality
  Patterns, Health Services Utilization, and Health Care Expenditures (National Center for Health Statistics,
  1983)
files:
  immigration.csv:
    title: Surviving net immigrants a year
    source: NCHS 1983, Table I
    unit: persons
    basis: printed
    note: Ages 85+ are blank in the scan and taken as zero; the other rows add up to the total.
    corrections:
    - Women aged 25-29 read 34,469 in the scan; the row and the column both give 34,459.
    - Women aged 80-84 read .179; the row gives 179.
  death_rates.csv:
    title: Death rates in 1966 and 1976
    source: NCHS 1983, Table II
    unit: deaths per 100,000 persons
    basis: printed
  population_1978.csv:
    title: Census Bureau population of 1978, on which spending per person was measured
    source: NCHS 1983, Table 3
    unit: thousands of persons
    basis: printed
    note: It sets the price of each service, and is not the base of the projection.
  limited_activity.csv:
    title: People whose activity is limited by a chronic condition
    source: NCHS 1983, Table 5
    unit: per 1,000 persons
    basis: printed
    note: The report computed with finer groups above age 65 than it prints.
    corrections:
    - Ages 65+ read 458.7 in one half of the table and 453.7 in the other. We use 453.7, the nearer
      to the 455.2 that the 1978 counts imply.
  physician_visits.csv:
    title: Physician visits a year
    source: NCHS 1983, Table 6
    unit: per 1,000 persons
    basis: printed
    note: The report computed with finer groups above age 65 than it prints.
  hospital_days.csv:
    title: Days a year in non-Federal short-stay hospitals
    source: NCHS 1983, Table 7
    unit: per 1,000 persons
    basis: printed
    note: The report computed with finer groups above age 65 than it prints.
  nursing_home_residents.csv:
    title: Nursing home residents
    source: NCHS 1983, Table 8
    unit: per 1,000 persons
    basis: printed
  physician_spending.csv:
    title: Spending on physicians in 1978
    source: NCHS 1983, Table 10
    unit: 1978 dollars per person
    basis: printed
  hospital_spending.csv:
    title: Spending on hospital care in 1978
    source: NCHS 1983, Table 11
    unit: 1978 dollars per person
    basis: printed
  nursing_home_spending.csv:
    title: Spending on nursing homes in 1978
    source: NCHS 1983, Table 12
    unit: 1978 dollars per person
    basis: printed
