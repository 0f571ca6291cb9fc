transcription: model-transcribed from a scan of Rice, Rosenberg, Curtin and Hodgson, Changing Mortality
  Patterns, Health Services Utilization, and Health Care Expenditures (National Center for Health Statistics,
  1983)
files:
  table_1.csv:
    title: Death rates in 1953
    source: NCHS 1983, Table 1
    unit: deaths per 1,000 persons
    basis: printed
  table_2.csv:
    title: Life expectancy at birth in 1953
    source: NCHS 1983, Table 2
    unit: years
    basis: printed
  table_3.csv:
    title: Census Bureau population in 1953 and 1978
    source: NCHS 1983, Table 3
    unit: thousands of persons
    basis: printed
    note: It covers a smaller population than the projection, which is of the Social Security area.
      The 1978 column is a Census Bureau projection published in 1977.
    corrections:
    - Ages 65+ in 1978 read 23,841 in the scan; the three older groups and the total both give 23,941.
  table_5.csv:
    title: People with limited activity in 1978
    source: NCHS 1983, Table 5
    unit: thousands of persons; rates per 1,000 persons
    basis: printed
  table_6.csv:
    title: Physician visits in 1978
    source: NCHS 1983, Table 6
    unit: millions of visits; rates per 1,000 persons
    basis: printed
  table_7.csv:
    title: Hospital days in 1978
    source: NCHS 1983, Table 7
    unit: millions of days; rates per 1,000 persons
    basis: printed
  table_8.csv:
    title: Nursing home residents in 1978
    source: NCHS 1983, Table 8 and Figure 10
    unit: thousands of persons; rates per 1,000 persons
    basis: inferred
    note: The table rounds residents to 0.1 million. Those by age are its shares (13.2, 16.4, 35.4 and
      35.0%) of the total in Figure 10.
    corrections:
    - The share of ages 85+ reads 35.0 in one half of the table and 35.6 in the other; only 35.0 adds
      up to 100.
  table_10.csv:
    title: Spending on physicians in 1978
    source: NCHS 1983, Table 10
    unit: billions of 1978 dollars; dollars per person
    basis: printed
  table_11.csv:
    title: Spending on hospital care in 1978
    source: NCHS 1983, Table 11
    unit: billions of 1978 dollars; dollars per person
    basis: printed
  table_12.csv:
    title: Spending on nursing homes in 1978
    source: NCHS 1983, Table 12
    unit: billions of 1978 dollars; dollars per person
    basis: printed
  figure_11.csv:
    title: Spending on people under 65 in 1978
    source: NCHS 1983, Tables 10 and 11
    unit: billions of 1978 dollars
    basis: printed
    note: Sums of the two printed groups under 65.
  table_14.csv:
    title: National health spending as projected by the Health Care Financing Administration
    source: NCHS 1983, Table 14, quoting Freeland and Schendler (Health Care Financing Review, 1981)
    unit: millions of dollars, and dollars per person
    basis: printed
    note: The parts miss their subtotals by up to 0.1%.
    corrections:
    - Personal health care in 1985 reads 440,288; its parts and the amount per person point to 410,288.
    - Hospital care in 1990 reads 365,089; the subtotal and the amount per person point to 355,089.
    - Health services and supplies per person in 1985 reads 1,672; the total less research and construction
      gives 1,872.
  table_III.csv:
    title: Final death rates of 1978
    source: NCHS 1983, Table III
    unit: deaths per 1,000 persons
    basis: printed
    corrections:
    - The last row is labelled 65 and over in the scan; it is 85+.
  figure_2.csv:
    title: Life expectancy at birth in 1976 and 1978
    source: NCHS 1983, chapter 3, text beside Figure 2
    unit: years
    basis: printed
    note: The scan has lost the curve of Figure 2; only these points and those of Table 2 survive.
  figure_3.csv:
    title: Life expectancy at birth in the leading countries
    source: NCHS 1983, Figure 3, quoting the United Nations Demographic Yearbook 1975
    unit: years
    basis: printed
    note: The scan has lost the values of ranks 19 and 20 for both sexes, and holds names and values
      in separate lists, matched here by rank. Italian women read 74.83 but rank above 74.87; the value
      is kept as read.
