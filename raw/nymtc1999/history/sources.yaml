transcription: model-transcribed from a scan of New York Metropolitan Transportation Council (1999), Transportation Models and Data Initiative, Technical Memorandum 8.2, Population Model
files:
  table_2.csv:
    title: National five-year survival by group, 1986-1991 (Hispanic 1985-1990)
    source: NYMTC Technical Memorandum 8.2, Table 2
    unit: share surviving five years
    basis: printed
    note: Hispanic women have the same ratio at 80-84 and at 85 and over, as printed.
  table_4.csv:
    title: National birth rates by group in the Census Bureau's middle series
    source: NYMTC Technical Memorandum 8.2, Table 4
    unit: births per 1,000 women
    basis: printed
  table_6.csv:
    title: Births that New York State and Connecticut reported by group
    source: NYMTC Technical Memorandum 8.2, Table 6
    unit: births in five years
    basis: printed
    note: New York's 1990-1995 extends three years of records, and Connecticut's 1985-1990 four.
  table_7.csv:
    title: Adjustment factors of the 19 worksheets that the memorandum does not print
    source: NYMTC Technical Memorandum 8.2, Table 7
    unit: registered over expected events
    basis: printed
  table_8.csv:
    title: Net migration over all ages in the 19 worksheets that the memorandum does not print
    source: NYMTC Technical Memorandum 8.2, Table 8 and the total rows of Table 9
    unit: net migrants in five years per resident at the start
    basis: printed
    corrections:
      - Table 8's Hispanic columns omit 2000-05, move the next three periods one place earlier and repeat the last. We use the total rows of Table 9, which agree with Table 8 everywhere else.
  table_9.csv:
    title: Net migration by age in the 19 worksheets that the memorandum does not print
    source: NYMTC Technical Memorandum 8.2, Table 9
    unit: net migrants in five years per resident of the same age group at the start
    basis: printed
    corrections:
      - Several pages head the last period 2015-2000. We read 2015-2020.
