transcription: model-transcribed from a scan of New York Metropolitan Transportation Council (1999), Transportation Models and Data Initiative, Technical Memorandum 8.2, Population Model
files:
  population.csv:
    title: Non-Hispanic White residents of Long Island at the censuses of 1970, 1980 and 1990
    source: NYMTC Technical Memorandum 8.2, Figure 4
    unit: persons
    basis: printed
    note: The 1970 count was recast to the later racial and ethnic groups by the memorandum's authors.
    corrections:
      - Men aged 50-54 in 1990 read 55,924. We use 55,992, which the column's total and the 1985-90 migration both require.
  registered_births.csv:
    title: Registered births in each five-year period, 1970-1995
    source: NYMTC Technical Memorandum 8.2, Figure 4 (row "Actual")
    unit: births in five years
    basis: printed
    note: The memorandum apportions the subregion's registered births among its groups, and extends 1990-92 to five years.
  registered_deaths.csv:
    title: Registered deaths in each five-year period, 1970-1995
    source: NYMTC Technical Memorandum 8.2, Figure 4 (total of the adjusted deaths)
    unit: deaths in five years
    basis: printed
    note: Apportioned and extended in the same way as the births.
  labour_migration.csv:
    title: Net migration drawn by the demand for labour, by age at the end of each period
    source: NYMTC Technical Memorandum 8.2, Figure 4 (columns marked "+")
    unit: persons in five years
    basis: printed
    note: A result of the labour force model of Technical Memorandum 8.4, and an input here. Blank cells (under 20, and 65 or over) are zero.
  birth_rates.csv:
    title: National birth rates by group, adjusted after 2005 for all groups but White
    source: NYMTC Technical Memorandum 8.2, Table 5
    unit: births a year per 1,000 women
    basis: printed
    note: The print heads each column with a year inside the period, so that 1973 stands for 1970-1975.
  survival_ratios.csv:
    title: Five-year survival of the White population, used for 1970-1990
    source: NYMTC Technical Memorandum 8.2, Figure 4 (Table 2 gives the same ratios to five decimals)
    unit: share surviving five years
    basis: printed
  life_tables.csv:
    title: Complete United States life tables by group and sex, for 1992, 2000 and 2050
    source: NYMTC Technical Memorandum 8.2, Appendix 1, from the US Census Bureau's 1993 middle series
    unit: qx a probability; lx and dx per 100,000 born; Lx and Tx person-years per 100,000 born; ex years
    basis: printed
    note: Asian includes Pacific Islanders; American Indian includes Eskimos and Aleuts. The last row is age 100 alone, not an open group.
