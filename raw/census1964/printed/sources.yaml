transcription: 'model-transcribed from a scan of Siegel, Zitter and Akers, Projections of the Population
  of the United States, by Age and Sex: 1964 to 1985, Current Population Reports, Series P-25, No. 286
  (US Bureau of the Census, 1964)'
files:
  table_A.csv:
    title: Total population, new and earlier projections
    source: P-25, No. 286, Table A
    unit: as given in each row
    basis: printed
  table_B.csv:
    title: Total population by year
    source: P-25, No. 286, Table B
    unit: as given in each row
    basis: printed
  table_D.csv:
    title: Population by age against the interim projection
    source: P-25, No. 286, Table D
    unit: as given in each row
    basis: printed
  table_E.csv:
    title: Population in broad age groups
    source: P-25, No. 286, Table E
    unit: as given in each row
    basis: printed
  table_F.csv:
    title: Growth of broad age groups
    source: P-25, No. 286, Table F
    unit: as given in each row
    basis: printed
  table_G.csv:
    title: Population of school and college age
    source: P-25, No. 286, Table G
    unit: as given in each row
    basis: printed
    note: Rows common to all series are entered once, under A.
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
    note: Rows common to all series are entered once, under A.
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
  table_M.csv:
    title: Fertility of five-year cohorts
    source: P-25, No. 286, Table M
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
  table_R.csv:
    title: Total population in eight series
    source: P-25, No. 286, Table R
    unit: as given in each row
    basis: printed
    corrections:
    - No immigration, 1965 reads 194,097; Tables B-1 and B-2 have 194,057.
  table_S.csv:
    title: Crude death rates
    source: P-25, No. 286, Table S
    unit: as given in each row
    basis: printed
  table_U.csv:
    title: What immigration adds
    source: P-25, No. 286, Table U
    unit: as given in each row
    basis: printed
  table_V.csv:
    title: Total population to 2010
    source: P-25, No. 286, Table V
    unit: as given in each row
    basis: printed
  table_1.csv:
    title: Population and its change by year
    source: P-25, No. 286, Table 1
    unit: as given in each row
    basis: printed
    corrections:
    - The birth rate of Series A in 1968-69 reads 24.2; its births and population give 24.4.
  table_2.csv:
    title: Population by age and sex
    source: P-25, No. 286, Table 2
    unit: as given in each row
    basis: printed
    note: Rows common to all series are entered once, under A.
  table_3.csv:
    title: Population in selected age groups
    source: P-25, No. 286, Table 3
    unit: as given in each row
    basis: printed
    note: Rows common to all series are entered once, under A.
    corrections:
    - For each sex at ages 18-21, 18+ and 21+, the scan repeats the 1985 values of Series B-D under
      1980. They are left out.
  table_4.csv:
    title: Population by age, sex and year
    source: P-25, No. 286, Table 4
    unit: as given in each row
    basis: printed
    corrections:
    - Both sexes, 35-39, 1972 reads 11,091; the sexes add to 10,991.
    - Males, 15-19, 1969 reads 9,255; both sexes less females is 9,355.
    - Males, 55-59, 1981 and 1982 read 5,276 and 5,296; both sexes less females is 5,296 and 5,272.
    - Females, 40-44, 1979 to 1981 read 5,778, 5,914 and 5,978; both sexes less males is 5,700, 5,778
      and 5,914.
  table_5.csv:
    title: Adult population by year
    source: P-25, No. 286, Table 5
    unit: as given in each row
    basis: printed
  table_6.csv:
    title: Population under 35 by single age
    source: P-25, No. 286, Table 6
    unit: as given in each row
    basis: printed
    note: Rows common to all series are entered once, under A. The scan lacks ages 24-34 in 1970, and
      age 16 of Series C in 1980.
  table_7.csv:
    title: Persons reaching selected ages
    source: P-25, No. 286, Table 7
    unit: as given in each row
    basis: printed
    note: Rows common to all series are entered once, under A.
  table_8.csv:
    title: Population by age and sex to 2010
    source: P-25, No. 286, Table 8
    unit: as given in each row
    basis: printed
    note: Rows common to all series are entered once, under A.
    corrections:
    - Series C, males, 30-34, 2000 reads 11,094; both sexes less females is 10,094.
  table_A-2.csv:
    title: Birth rates by calendar year
    source: P-25, No. 286, Table A-2
    unit: as given in each row
    basis: printed
    corrections:
    - The general fertility rate of Series A in 2000 reads 114.5; its crude rate and the population
      of Table 8 give 119.4.
  table_A-3.csv:
    title: Five-year survival ratios
    source: P-25, No. 286, Table A-3
    unit: as given in each row
    basis: printed
    note: Age is the group that the survivors reach, and year the start of the period.
    corrections:
    - Both sexes, reaching 65-69 in 1970-75 reads .88200; the two sexes, weighted by Table B-2, give
      .88320.
  table_B-1.csv:
    title: Population and its change under other mortality and migration
    source: P-25, No. 286, Table B-1
    unit: as given in each row
    basis: printed
  table_B-2.csv:
    title: Population by age and sex under other mortality and migration
    source: P-25, No. 286, Table B-2
    unit: as given in each row
    basis: printed
    corrections:
    - 'Rapidly declining mortality, females, 30-34: the scan exchanges 1970 and 1975.'
  table_C-1.csv:
    title: Population and its change in Series Y
    source: P-25, No. 286, Table C-1
    unit: as given in each row
    basis: printed
  table_C-2.csv:
    title: Population by age and sex in Series Y
    source: P-25, No. 286, Table C-2
    unit: as given in each row
    basis: printed
  table_D-4.csv:
    title: Period fertility in the Scripps series
    source: P-25, No. 286, Table D-4
    unit: as given in each row
    basis: printed
  table_D-5.csv:
    title: Births in the Scripps series
    source: P-25, No. 286, Table D-5
    unit: as given in each row
    basis: printed
  table_D-6.csv:
    title: Population by age and sex in the Scripps series
    source: P-25, No. 286, Table D-6
    unit: as given in each row
    basis: printed
    note: Rows common to all series are entered once, under scripps_medium.
    corrections:
    - Females, 50-54, 1975 reads 5,174; both sexes less males is 6,174.
  table_E-5.csv:
    title: First marriages and births by order
    source: P-25, No. 286, Table E-5
    unit: as given in each row
    basis: printed
  table_text.csv:
    title: Completed fertility implied by Series Y
    source: P-25, No. 286, table in the section on the period method
    unit: as given in each row
    basis: printed
    corrections:
    - The last two rows read 23,527; the 2 is a footnote mark.
