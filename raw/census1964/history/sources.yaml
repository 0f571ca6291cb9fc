transcription: 'model-transcribed from a scan of Siegel, Zitter and Akers, Projections of the Population
  of the United States, by Age and Sex: 1964 to 1985, Current Population Reports, Series P-25, No. 286
  (US Bureau of the Census, 1964)'
files:
  table_A.csv:
    title: Total population, new and earlier projections
    source: P-25, No. 286, Table A
    unit: as given in each row
    basis: printed
  table_C.csv:
    title: Earlier projections against the estimate for 1963
    source: P-25, No. 286, Table C
    unit: as given in each row
    basis: printed
    corrections:
    - No. 251, Series III, deviation of base reads -311, a repeat of the next row; the two bases differ
      by 1.
  table_D.csv:
    title: Population by age against the interim projection
    source: P-25, No. 286, Table D
    unit: as given in each row
    basis: printed
  table_G.csv:
    title: Population of school and college age
    source: P-25, No. 286, Table G
    unit: as given in each row
    basis: printed
  table_H.csv:
    title: Median age
    source: P-25, No. 286, Table H
    unit: as given in each row
    basis: printed
  table_J.csv:
    title: Persons reaching six ages
    source: P-25, No. 286, Table J
    unit: as given in each row
    basis: printed
  table_K.csv:
    title: Sex ratios by age
    source: P-25, No. 286, Table K
    unit: as given in each row
    basis: printed
  table_L.csv:
    title: Resident population
    source: P-25, No. 286, Table L
    unit: as given in each row
    basis: printed
    note: The armed forces abroad on 1 July 1963, from the text beside the table.
  table_M.csv:
    title: Fertility of five-year cohorts
    source: P-25, No. 286, Table M
    unit: as given in each row
    basis: printed
    note: Births per woman to 1 July 1962.
  table_N.csv:
    title: Shares of the 1959-61 age pattern of fertility
    source: P-25, No. 286, Table N
    unit: as given in each row
    basis: printed
  table_O.csv:
    title: Births by five-year period
    source: P-25, No. 286, Table O
    unit: as given in each row
    basis: printed
  table_P.csv:
    title: Life expectancy at birth
    source: P-25, No. 286, Table P
    unit: as given in each row
    basis: printed
  table_Q.csv:
    title: Death rates of 1962, actual and projected
    source: P-25, No. 286, Table Q
    unit: as given in each row
    basis: printed
    corrections:
    - Females, 80-84, medium series is printed as under 0.05 and entered as 0.0.
  table_S.csv:
    title: Crude death rates
    source: P-25, No. 286, Table S
    unit: as given in each row
    basis: printed
  table_1.csv:
    title: Population and its change by year
    source: P-25, No. 286, Table 1
    unit: as given in each row
    basis: printed
  table_3.csv:
    title: Population in selected age groups
    source: P-25, No. 286, Table 3
    unit: as given in each row
    basis: printed
  table_4.csv:
    title: Population by age, sex and year
    source: P-25, No. 286, Table 4
    unit: as given in each row
    basis: printed
  table_5.csv:
    title: Adult population by year
    source: P-25, No. 286, Table 5
    unit: as given in each row
    basis: printed
  table_7.csv:
    title: Persons reaching selected ages
    source: P-25, No. 286, Table 7
    unit: as given in each row
    basis: printed
  table_A-2.csv:
    title: Birth rates by calendar year
    source: P-25, No. 286, Table A-2
    unit: as given in each row
    basis: printed
  table_A-3.csv:
    title: Five-year survival ratios
    source: P-25, No. 286, Table A-3
    unit: as given in each row
    basis: printed
  table_D-1.csv:
    title: Marriage and marital fertility of Scripps cohorts
    source: P-25, No. 286, Table D-1
    unit: as given in each row
    basis: printed
  table_D-2.csv:
    title: The Scripps cohort of 1930-35
    source: P-25, No. 286, Table D-2
    unit: as given in each row
    basis: printed
  table_D-4.csv:
    title: Period fertility in the Scripps series
    source: P-25, No. 286, Table D-4
    unit: as given in each row
    basis: printed
    note: The period 1960-65, which the Scripps Foundation projected from 1960 and which starts before
      the base date here.
  table_D-5.csv:
    title: Births in the Scripps series
    source: P-25, No. 286, Table D-5
    unit: as given in each row
    basis: printed
    note: The period 1960-65, which the Scripps Foundation projected from 1960 and which starts before
      the base date here.
  table_D-6.csv:
    title: Population by age and sex in the Scripps series
    source: P-25, No. 286, Table D-6
    unit: as given in each row
    basis: printed
    note: The Scripps base of 1960, which differs from the Bureau's by up to 3 thousand.
  table_E-4.csv:
    title: Births by marriage-parity progression
    source: P-25, No. 286, Table E-4
    unit: as given in each row
    basis: printed
    note: Projected in the report from Table E-3, which the scan lacks, so reprinted.
  table_E-5.csv:
    title: First marriages and births by order
    source: P-25, No. 286, Table E-5
    unit: as given in each row
    basis: printed
    note: Projected in the report from Table E-3, which the scan lacks, so reprinted. So are the first
      marriages and first births of 1960-65, which start before the base date.
  table_D-3.csv:
    title: Completed fertility of the last two Scripps medium cohorts
    source: P-25, No. 286, Table D-3
    unit: as given in each row
    basis: printed
