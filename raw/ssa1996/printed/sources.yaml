transcription: 'model-transcribed from a scan of Felicitie C. Bell and Rizie Kumar, Social Security Area
  Population Projections: 1996, Actuarial Study No. 110, Social Security Administration, 1996'
files:
  table_3.csv:
    title: Total fertility
    source: Actuarial Study No. 110, Table 3
    unit: births per 1,000 women
    basis: printed
    corrections:
    - The heading reads per hundred thousand. The numbers are per 1,000 women, as the sums of Table 4
      show.
  table_5.csv:
    title: Age-adjusted death rates by sex
    source: Actuarial Study No. 110, Table 5
    unit: deaths per 100,000 persons a year
    basis: printed
  table_6.csv:
    title: Death rates adjusted for age and sex
    source: Actuarial Study No. 110, Table 6
    unit: deaths per 100,000 persons a year
    basis: printed
  table_9.csv:
    title: Life expectancy at birth
    source: Actuarial Study No. 110, Table 9
    unit: years
    basis: printed
  table_10.csv:
    title: Life expectancy at 65
    source: Actuarial Study No. 110, Table 10
    unit: years
    basis: printed
  table_14.csv:
    title: Age-adjusted marriage rate
    source: Actuarial Study No. 110, Table 14
    unit: per 100,000 unmarried of each sex
    basis: printed
  table_17.csv:
    title: Age-adjusted divorce rate
    source: Actuarial Study No. 110, Table 17
    unit: per 100,000 couples
    basis: printed
  table_19.csv:
    title: Births, deaths, marriages, divorces and widowings
    source: Actuarial Study No. 110, Table 19
    unit: thousands
    basis: printed
  table_20.csv:
    title: Population by sex, age group and marital status
    source: Actuarial Study No. 110, Table 20
    unit: thousands of persons
    basis: printed
    note: The block for 1994 is the base population, and is compared with Alternative II.
    corrections:
    - In Alternative III, 2020, the row 66+ is labelled 56+ in the scan.
  table_21.csv:
    title: Median ages
    source: Actuarial Study No. 110, Table 21
    unit: years
    basis: printed
    note: The report prints one row for all alternatives in 1994 and 1995. They are compared with II and
      I.
  table_22.csv:
    title: Population by marital status and broad age, with ratios
    source: Actuarial Study No. 110, Table 22
    unit: thousands of persons, and ratios
    basis: printed
    note: The report prints one row for all alternatives in 1994 and 1995. They are compared with II and
      I.
  table_23.csv:
    title: Old-age dependency at four ages
    source: Actuarial Study No. 110, Table 23
    unit: ratio
    basis: printed
    note: The report prints one row for all alternatives in 1994 and 1995. They are compared with II and
      I.
  table_24.csv:
    title: Age that gives a set old-age dependency
    source: Actuarial Study No. 110, Table 24
    unit: years
    basis: printed
    note: The report prints one row for all alternatives in 1995. It is compared with I.
