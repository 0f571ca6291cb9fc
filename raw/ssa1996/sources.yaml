transcription: 'model-transcribed from a scan of Felicitie C. Bell and Rizie Kumar, Social Security Area
  Population Projections: 1996, Actuarial Study No. 110, Social Security Administration, 1996'
files:
  population.csv:
    title: Population on 1 January 1994 by sex, age and marital status
    source: Actuarial Study No. 110, Tables 1 and 20
    unit: thousands of persons
    basis: printed
    note: Ages 60-61 and the single ages 65 to 69 are differences of printed rows, such as 65+ less 66+.
    corrections:
    - Table 1 gives 13,584 single women aged 20-66 and Table 20 gives 13,684. Table 20 agrees with the
      neighbouring rows and is used.
  couples.csv:
    title: Married couples on 1 January 1994 by the ages of husband and wife
    source: Actuarial Study No. 110, Table 2
    unit: thousands of couples
    basis: printed
  birth_rates_I.csv:
    title: Birth rates by single age, Alternative I
    source: Actuarial Study No. 110, Table 4
    unit: births per 1,000 women a year
    basis: printed
    corrections:
    - At ages 14-34 the scan repeats the column for 2020. The repeat is dropped.
  birth_rates_II.csv:
    title: Birth rates by single age, Alternative II
    source: Actuarial Study No. 110, Table 4
    unit: births per 1,000 women a year
    basis: printed
  birth_rates_III.csv:
    title: Birth rates by single age, Alternative III
    source: Actuarial Study No. 110, Table 4
    unit: births per 1,000 women a year
    basis: printed
  death_rates_I.csv:
    title: Central death rates by sex and age group, Alternative I
    source: Actuarial Study No. 110, Table 8
    unit: deaths per 100,000 persons a year
    basis: printed
  death_rates_II.csv:
    title: Central death rates by sex and age group, Alternative II
    source: Actuarial Study No. 110, Table 8
    unit: deaths per 100,000 persons a year
    basis: printed
  death_rates_III.csv:
    title: Central death rates by sex and age group, Alternative III
    source: Actuarial Study No. 110, Table 8
    unit: deaths per 100,000 persons a year
    basis: printed
  death_rates_1994.csv:
    title: Central death rates in 1994 by sex and age group
    source: Actuarial Study No. 110, Tables 5 and 8
    unit: deaths per 100,000 persons a year
    basis: estimated
    note: The report gives only each sex's provisional age-adjusted rate for 1994. The rates of 1990 and
      of Alternative II in 1995 are interpolated and scaled to it by tools/estimate_ssa1996_standard.py.
  death_rates_by_status.csv:
    title: Death rates in 1980-81 by marital status
    source: Actuarial Study No. 110, Table 11
    unit: deaths per 100,000 persons a year
    basis: printed
    corrections:
    - The scan has no heading over the first block. It is taken as male, since the second is headed female.
  immigration_legal_I.csv:
    title: Stated net legal immigration by sex and age group, Alternative I
    source: Actuarial Study No. 110, Table 12
    unit: persons a year
    basis: printed
  immigration_legal_II.csv:
    title: Stated net legal immigration by sex and age group, Alternative II
    source: Actuarial Study No. 110, Table 12
    unit: persons a year
    basis: printed
  immigration_legal_III.csv:
    title: Stated net legal immigration by sex and age group, Alternative III
    source: Actuarial Study No. 110, Table 12
    unit: persons a year
    basis: printed
  immigration_other_I.csv:
    title: Stated net other-than-legal immigration by sex and age group, Alternative I
    source: Actuarial Study No. 110, Table 13
    unit: persons a year
    basis: printed
  immigration_other_II.csv:
    title: Stated net other-than-legal immigration by sex and age group, Alternative II
    source: Actuarial Study No. 110, Table 13
    unit: persons a year
    basis: printed
  immigration_other_III.csv:
    title: Stated net other-than-legal immigration by sex and age group, Alternative III
    source: Actuarial Study No. 110, Table 13
    unit: persons a year
    basis: printed
  marriage_rates.csv:
    title: Marriage rates by the ages of husband and wife
    source: Actuarial Study No. 110, Table 15
    unit: marriages a year per 100,000 of the geometric mean of unmarried men and women
    basis: printed
  marriage_rates_by_status.csv:
    title: Marriage rates by previous marital status
    source: Actuarial Study No. 110, Table 16
    unit: marriages per 1,000 persons a year
    basis: printed
    note: The table's title gives the years as 1979 and 1981-86; the text and the list of tables say 1979
      and 1981-88.
  divorce_rates.csv:
    title: Divorce rates by the ages of husband and wife
    source: Actuarial Study No. 110, Table 18
    unit: divorces per 100,000 couples a year
    basis: printed
    note: Cells printed as dashes have no row.
    corrections:
    - The heading reads per 100,000 unmarried of each sex. The table's note and the method count married
      couples, which is the unit used.
  past_reductions.csv:
    title: Mean yearly fall of death rates in 1968-91 by sex, age group and cause
    source: Actuarial Study No. 110, Table 7
    unit: per cent a year
    basis: printed
    note: A negative number is a rise. The cause 'other' leaves out AIDS.
  ultimate_reductions_I.csv:
    title: Ultimate yearly fall of death rates by sex, age group and cause, Alternative I
    source: Actuarial Study No. 110, unnumbered table in section III.B
    unit: per cent a year
    basis: printed
    note: The report numbers the causes I to X, in the order of Table 7.
  ultimate_reductions_II.csv:
    title: Ultimate yearly fall of death rates by sex, age group and cause, Alternative II
    source: Actuarial Study No. 110, unnumbered table in section III.B
    unit: per cent a year
    basis: printed
    note: The report numbers the causes I to X, in the order of Table 7.
  ultimate_reductions_III.csv:
    title: Ultimate yearly fall of death rates by sex, age group and cause, Alternative III
    source: Actuarial Study No. 110, unnumbered table in section III.B
    unit: per cent a year
    basis: printed
    note: The report numbers the causes I to X, in the order of Table 7.
  cause_mix.csv:
    title: Shares of the causes in deaths other than from AIDS, 1995
    source: Actuarial Study No. 110, fitted to Table 8
    unit: per cent
    basis: estimated
    note: Fitted by tools/estimate_ssa1996_causes.py. These are not cause-of-death statistics, and causes
      with like reductions can stand in for one another.
  aids_death_rates_I.csv:
    title: Death rates from AIDS, Alternative I
    source: Actuarial Study No. 110, fitted to Table 8
    unit: deaths per 100,000 persons a year
    basis: estimated
    note: One profile by sex and age times a level for each year and alternative, fitted by tools/estimate_ssa1996_causes.py.
      The rates of 2015 hold afterwards.
  aids_death_rates_II.csv:
    title: Death rates from AIDS, Alternative II
    source: Actuarial Study No. 110, fitted to Table 8
    unit: deaths per 100,000 persons a year
    basis: estimated
    note: One profile by sex and age times a level for each year and alternative, fitted by tools/estimate_ssa1996_causes.py.
      The rates of 2015 hold afterwards.
  aids_death_rates_III.csv:
    title: Death rates from AIDS, Alternative III
    source: Actuarial Study No. 110, fitted to Table 8
    unit: deaths per 100,000 persons a year
    basis: estimated
    note: One profile by sex and age times a level for each year and alternative, fitted by tools/estimate_ssa1996_causes.py.
      The rates of 2015 hold afterwards.
  standard_population.csv:
    title: Weights of the age-adjusted death rates, standing in for the 1980 census
    source: Actuarial Study No. 110, Tables 5, 6 and 8, with the base population of Actuarial Study No.
      84
    unit: persons
    basis: estimated
    note: The population of 1977, adjusted by tools/estimate_ssa1996_standard.py to give the adjusted
      rates of 1990. The last group includes all older ages.
