transcription: 'model-transcribed from a scan of Felicitie C. Bell and Rizie Kumar, Social Security Area
  Population Projections: 1996, Actuarial Study No. 110, Social Security Administration, 1996'
files:
  table_3.csv:
    title: Total fertility, past years
    source: Actuarial Study No. 110, Table 3
    unit: births per 1,000 women
    basis: printed
    corrections:
    - The heading reads per hundred thousand. The numbers are per 1,000 women, as the sums of Table 4
      show.
  table_4.csv:
    title: Birth rates by single age, past years
    source: Actuarial Study No. 110, Table 4
    unit: births per 1,000 women a year
    basis: printed
  table_5.csv:
    title: Age-adjusted death rates by sex, past years
    source: Actuarial Study No. 110, Table 5
    unit: deaths per 100,000 persons a year
    basis: printed
  table_6.csv:
    title: Death rates adjusted for age and sex, past years
    source: Actuarial Study No. 110, Table 6
    unit: deaths per 100,000 persons a year
    basis: printed
  table_7.csv:
    title: Fall of death rates in 1968-91, all causes and all ages
    source: Actuarial Study No. 110, Table 7
    unit: per cent a year
    basis: printed
  table_8.csv:
    title: Central death rates by sex and age group, past years
    source: Actuarial Study No. 110, Table 8
    unit: deaths per 100,000 persons a year
    basis: printed
  table_9.csv:
    title: Life expectancy at birth, past years
    source: Actuarial Study No. 110, Table 9
    unit: years
    basis: printed
  table_10.csv:
    title: Life expectancy at 65, past years
    source: Actuarial Study No. 110, Table 10
    unit: years
    basis: printed
  table_11.csv:
    title: Death rates in 1980-81, all marital statuses
    source: Actuarial Study No. 110, Table 11
    unit: deaths per 100,000 persons a year
    basis: printed
  table_14.csv:
    title: Age-adjusted marriage rate, past years
    source: Actuarial Study No. 110, Table 14
    unit: per 100,000 unmarried of each sex
    basis: printed
    note: Up to 1988 the rates cover the Marriage Registration Area. Those of 1989-94 are provisional
      and cover the United States.
  table_16.csv:
    title: Marriage rates, all previous marital statuses
    source: Actuarial Study No. 110, Table 16
    unit: marriages per 1,000 persons a year
    basis: printed
  table_17.csv:
    title: Age-adjusted divorce rate, past years
    source: Actuarial Study No. 110, Table 17
    unit: per 100,000 couples
    basis: printed
  table_20.csv:
    title: Population by sex, age group and marital status, past years
    source: Actuarial Study No. 110, Table 20
    unit: thousands of persons
    basis: printed
  table_21.csv:
    title: Median ages, past years
    source: Actuarial Study No. 110, Table 21
    unit: years
    basis: printed
  table_22.csv:
    title: Population by marital status and broad age, with ratios, past years
    source: Actuarial Study No. 110, Table 22
    unit: thousands of persons, and ratios
    basis: printed
    corrections:
    - For 1992 the population aged 65+ reads 29,361, which is the figure for 1986. The total less the
      other ages gives 32,714, which is used.
    - The dependency ratios for 1992 read .189 and .679 and follow from that error. They are recomputed
      as 0.211, as in Table 23, and 0.700.
  table_23.csv:
    title: Old-age dependency at four ages, past years
    source: Actuarial Study No. 110, Table 23
    unit: ratio
    basis: printed
  table_24.csv:
    title: Age that gives a set old-age dependency, past years
    source: Actuarial Study No. 110, Table 24
    unit: years
    basis: printed
