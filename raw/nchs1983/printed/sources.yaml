transcription: model-transcribed from a scan of Rice, Rosenberg, Curtin and Hodgson, Changing Mortality
  Patterns, Health Services Utilization, and Health Care Expenditures (National Center for Health Statistics,
  1983)
files:
  table_1.csv:
    title: Death rates in 1978 and 2003
    source: NCHS 1983, Table 1
    unit: deaths per 1,000 persons
    basis: printed
    note: The 1978 column names no scenario. It is filed under constant mortality, as its rate at 85+
      is that of 1976. Ages 45-64 read 10.3 here and 10.1 in Table III.
  table_2.csv:
    title: Life expectancy at birth in 1978 and 2003
    source: NCHS 1983, Table 2
    unit: years
    basis: printed
  table_3.csv:
    title: Population in 2003
    source: NCHS 1983, Table 3
    unit: thousands of persons
    basis: printed
    corrections:
    - Ages 20-44 with declining mortality read 86,159; the total and Table V give 96,159.
  table_4.csv:
    title: Age distribution in 2003
    source: NCHS 1983, Table 4
    unit: per cent
    basis: printed
  table_5.csv:
    title: People with limited activity in 2003
    source: NCHS 1983, Table 5
    unit: thousands of persons
    basis: printed
  table_6.csv:
    title: Physician visits in 2003
    source: NCHS 1983, Table 6
    unit: millions of visits
    basis: printed
  table_7.csv:
    title: Hospital days in 2003
    source: NCHS 1983, Table 7
    unit: millions of days
    basis: printed
  table_8.csv:
    title: Nursing home residents in 2003
    source: NCHS 1983, Table 8
    unit: millions of persons
    basis: printed
  table_10.csv:
    title: Spending on physicians in 2003
    source: NCHS 1983, Table 10
    unit: billions of 1978 dollars
    basis: printed
  table_11.csv:
    title: Spending on hospital care in 2003
    source: NCHS 1983, Table 11
    unit: billions of 1978 dollars
    basis: printed
    note: At ages 20-64 the printed spending grows by 31.3% and 35.2%, and hospital days by 36.8% and
      38.9%; elsewhere spending follows use.
  table_12.csv:
    title: Spending on nursing homes in 2003
    source: NCHS 1983, Table 12
    unit: billions of 1978 dollars
    basis: printed
  table_9.csv:
    title: Use of services per head in 2003
    source: NCHS 1983, Table 9
    unit: per 1,000 persons
    basis: printed
  table_13.csv:
    title: Spending per head in 2003
    source: NCHS 1983, Table 13
    unit: 1978 dollars per person
    basis: printed
  table_II.csv:
    title: Death rates in 2003 with declining mortality
    source: NCHS 1983, Table II
    unit: deaths per 100,000 persons
    basis: printed
    note: 'Three printed rates do not follow the stated rule: men aged 30-34 (193.5, where the rule
      gives 151.4), men aged 35-39 (216.1 for 172.4) and women aged 30-34 (57.2 for 43.8). Table IV
      agrees with them, so they are kept.'
    corrections:
    - Women aged 55-59 read 828.7; the rule and Table IV give 628.7.
  table_III.csv:
    title: Projected death rates of 1978
    source: NCHS 1983, Table III
    unit: deaths per 1,000 persons
    basis: printed
  table_IV.csv:
    title: Life tables of 1976 and 2003
    source: NCHS 1983, Table IV
    unit: per 100,000 births; expectancy in years
    basis: printed
    note: The 1976 tables are filed under 1977 in the constant scenario, which keeps the rates of 1976.
      Each correction is the value that the table's other columns give.
    corrections:
    - '1976, male, ages 40 and 49: dx is lost in the scan; we use 309 and 685.'
    - '1976, male, age 5: Tx reads 6408886; we use 6408866.'
    - '1976, male, age 23: Lx reads 86233; we use 96233.'
    - '1976, male, age 44: lx reads 81475; we use 91475.'
    - '1976, male, age 45: Lx reads 80784; we use 90784.'
    - '1976, male, age 52: qx reads 0.01070; we use 0.01010.'
    - '1976, male, age 77: qx reads 0.06005; we use 0.08005.'
    - '1976, female, age 63: Tx reads 1644888; we use 1644898.'
    - '1976, female, age 67: lx reads 79666; we use 79566.'
    - '2003, male, age 14: Tx reads 6037807; we use 6031807.'
    - '2003, male, age 38: ex reads 36.90; we use 38.90.'
    - '2003, male, age 42: qx reads 0.00256; we use 0.00258.'
    - '2003, male, age 57: dx reads 866; we use 868.'
    - '2003, male, age 69: Tx reads 986329; we use 988329.'
    - '2003, male, age 70: lx reads 68766; we use 68786.'
    - '2003, male, age 73: ex reads 11.76; we use 11.78.'
    - '2003, female, age 1: ex reads 83.56; we use 83.58.'
    - '2003, female, age 20: Tx reads 6429307; we use 6429037.'
    - '2003, female, age 26: lx reads 96774; we use 98774.'
    - '2003, female, age 30: lx reads 96602; we use 98602.'
    - '2003, female, age 30: Tx reads 5440767; we use 5440787.'
    - '2003, female, age 30: ex reads 55.16; we use 55.18.'
    - '2003, female, age 34: Tx reads 5046613; we use 5046813.'
    - '2003, female, age 34: dx reads 56; we use 58.'
    - '2003, female, age 35: Tx reads 4946463; we use 4948463.'
    - '2003, female, age 40: lx reads 87993; we use 97993.'
    - '2003, female, age 42: lx reads 97782; we use 97792.'
    - '2003, female, age 47: qx reads 0.00278; we use 0.00218.'
    - '2003, female, age 52: dx reads 316; we use 318.'
    - '2003, female, age 66: lx reads 86862; we use 86962.'
    - '2003, female, age 71: Tx reads 1579063; we use 1579083.'
  table_V.csv:
    title: Population by age and sex in 1978 and 2003
    source: NCHS 1983, Table V
    unit: thousands of persons
    basis: printed
    note: All corrections are in 2003 with constant mortality; each is the value that both its row and
      its column give.
    corrections:
    - Both sexes aged 0-4 read 19,604; we use 18,604.
    - Women aged 25-29 read 9,467; we use 8,467.
    - Women aged 55-59 read 7,980; we use 7,880.
    - Men aged 60-64 read 5,622; we use 5,522.
    - Women aged 100+ read 96; we use 86.
