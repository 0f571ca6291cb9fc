transcription: 'model-transcribed from a scan of Siegel, Zitter and Akers, Projections of the Population
  of the United States, by Age and Sex: 1964 to 1985, Current Population Reports, Series P-25, No. 286
  (US Bureau of the Census, 1964)'
files:
  population.csv:
    title: Population on 1 July 1963, with armed forces abroad
    source: P-25, No. 286, Table 6 (under 35) and Table 2
    unit: thousands
    basis: printed
  net_migration.csv:
    title: Yearly net immigration, by age at the end of the year
    source: P-25, No. 286, Table T
    unit: persons
    basis: printed
  birth_rates_1959_61.csv:
    title: Birth rates of 1959-61, the age pattern of cohort fertility
    source: P-25, No. 286, Table N
    unit: births per 1,000 women
    basis: printed
    note: Based on women corrected for census undercount.
  birth_rates_1960_63.csv:
    title: Birth rates of 1960-63, held in Series Y
    source: P-25, No. 286, table in the section on the period method
    unit: births per 1,000 women
    basis: printed
  survival_ratios.csv:
    title: Five-year survival ratios of 1960 and 2000
    source: P-25, No. 286, Table A-3, columns 1960 and 2000 to 2005
    unit: share alive five years later
    basis: printed
    note: Age is the group that the survivors reach; the first ratio is from births. The printed periods
      between lie on a line from the year ending in 1960 to the year ending in 2000, which are the steps
      that start in 1959 and 1999. The later column is weighted by the projected population, and stands
      in for life-table ratios, which are not printed.
  survival_ratios_constant.csv:
    title: Five-year survival ratios of 1960, held constant
    source: P-25, No. 286, Table A-3, column 1960
    unit: share alive five years later
    basis: printed
    note: Age is the group that the survivors reach; the first ratio is from births.
  survival_ratios_rapid.csv:
    title: Five-year survival ratios under rapidly declining mortality
    source: P-25, No. 286, Tables A-3, P and Q
    unit: share alive five years later
    basis: estimated
    note: Age is the group that the survivors reach; the first ratio is from births. The report prints
      only the life expectancy of this assumption. Each ratio of 1999 is that of survival_ratios.csv
      to the power r^k. Here r is the low series' death rate over the high series' in Table Q (low =
      2 x medium - high), as a geometric mean of the two age groups crossed, and k is chosen for each
      sex to give Table P's 73.8 and 78.7 years.
  first_marriage_rates.csv:
    title: First marriages by age and colour
    source: P-25, No. 286, Table E-1
    unit: per 1,000 women single a year younger
    basis: printed
  first_birth_rates.csv:
    title: First births by completed years since marriage and colour
    source: P-25, No. 286, Table E-2
    unit: per 1,000 wives still childless
    basis: printed
    note: Intervals of 12 months are numbered from 0.
  waypoints_scripps_medium.csv:
    title: Cumulative fertility of five-year cohorts by age group, Scripps medium series
    source: P-25, No. 286, Table D-3
    unit: births per 1,000 women
    basis: printed
  completed_fertility_A.csv:
    title: Completed fertility by year of birth, Series A
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Cohort 1930 was born from July 1930 to June 1931. The last cohort stands for all later ones.
  waypoints_A.csv:
    title: Cumulative fertility by exact age and year of birth, Series A
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Observed up to 1962 and assumed after it. The assumed values carry the smoothing by eye that
      the authors gave to 1962-67 in Series B, C and D, which no rule reproduces.
  completed_fertility_B.csv:
    title: Completed fertility by year of birth, Series B
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Cohort 1930 was born from July 1930 to June 1931. The last cohort stands for all later ones.
  waypoints_B.csv:
    title: Cumulative fertility by exact age and year of birth, Series B
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Observed up to 1962 and assumed after it. The assumed values carry the smoothing by eye that
      the authors gave to 1962-67 in Series B, C and D, which no rule reproduces.
  completed_fertility_C.csv:
    title: Completed fertility by year of birth, Series C
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Cohort 1930 was born from July 1930 to June 1931. The last cohort stands for all later ones.
  waypoints_C.csv:
    title: Cumulative fertility by exact age and year of birth, Series C
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Observed up to 1962 and assumed after it. The assumed values carry the smoothing by eye that
      the authors gave to 1962-67 in Series B, C and D, which no rule reproduces.
  completed_fertility_D.csv:
    title: Completed fertility by year of birth, Series D
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Cohort 1930 was born from July 1930 to June 1931. The last cohort stands for all later ones.
  waypoints_D.csv:
    title: Cumulative fertility by exact age and year of birth, Series D
    source: P-25, No. 286, Table A-1
    unit: births per 1,000 women
    basis: printed
    note: Observed up to 1962 and assumed after it. The assumed values carry the smoothing by eye that
      the authors gave to 1962-67 in Series B, C and D, which no rule reproduces.
  completed_fertility_scripps_high.csv:
    title: Completed fertility of five-year cohorts, Scripps high series
    source: P-25, No. 286, Table D-1
    unit: births per 1,000 women
    basis: printed
  completed_fertility_scripps_medium.csv:
    title: Completed fertility of five-year cohorts, Scripps medium series
    source: P-25, No. 286, Table D-1
    unit: births per 1,000 women
    basis: printed
  completed_fertility_scripps_low.csv:
    title: Completed fertility of five-year cohorts, Scripps low series
    source: P-25, No. 286, Table D-1
    unit: births per 1,000 women
    basis: printed
  waypoints_scripps_high.csv:
    title: Cumulative fertility of five-year cohorts by age group, Scripps high series
    source: P-25, No. 286, Tables D-1 to D-3
    unit: births per 1,000 women
    basis: estimated
    note: Printed only for the cohort of 1930-35. Other cohorts keep Table D-3's values up to 1960,
      and its later increments are scaled to this series' completed fertility in Table D-1. The odds
      of having borne them by each age are multiplied by a factor that moves geometrically from 1 for
      the cohort of 1930-35 to its full size for that of 1965-70. In full it makes the share born by
      ages 25-29 81/74 (high) or 67/74 (low) of the medium series', the ultimate percentages that the
      text gives for married women.
  waypoints_scripps_low.csv:
    title: Cumulative fertility of five-year cohorts by age group, Scripps low series
    source: P-25, No. 286, Tables D-1 to D-3
    unit: births per 1,000 women
    basis: estimated
    note: Printed only for the cohort of 1930-35. Other cohorts keep Table D-3's values up to 1960,
      and its later increments are scaled to this series' completed fertility in Table D-1. The odds
      of having borne them by each age are multiplied by a factor that moves geometrically from 1 for
      the cohort of 1930-35 to its full size for that of 1965-70. In full it makes the share born by
      ages 25-29 81/74 (high) or 67/74 (low) of the medium series', the ultimate percentages that the
      text gives for married women.
  births_to_date.csv:
    title: Births of each cohort to the start of 1962
    source: P-25, No. 286, Tables A-1 and N
    unit: births per 1,000 women
    basis: estimated
    note: Printed only for groups of five cohorts, half a year later (Table M). Each cohort has its
      last observed value in Table A-1, plus the rates of 1959-61 for the up to four years since, but
      no more than its completed fertility.
