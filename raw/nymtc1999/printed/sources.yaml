transcription: model-transcribed from a scan of New York Metropolitan Transportation Council (1999), Transportation Models and Data Initiative, Technical Memorandum 8.2, Population Model
files:
  table_1.csv:
    title: Five-year survival derived from the life tables, 1992-2050
    source: NYMTC Technical Memorandum 8.2, Table 1
    unit: share surviving five years
    basis: printed
    note: Hispanic men are printed to four decimals, all others to five.
    corrections:
      - The row between 70-74 and 80-84 is labelled 75 to 80. We read 75-79.
  table_3.csv:
    title: Life expectancy between the life tables, 1992-2050
    source: NYMTC Technical Memorandum 8.2, Table 3
    unit: years
    basis: printed
  table_7.csv:
    title: Adjustment factors of Long Island's White population
    source: NYMTC Technical Memorandum 8.2, Table 7
    unit: registered over expected events
    basis: printed
  table_8.csv:
    title: Net migration of Long Island's White population over all ages
    source: NYMTC Technical Memorandum 8.2, Table 8
    unit: net migrants in five years per resident at the start
    basis: printed
  table_9.csv:
    title: Net migration of Long Island's White population by age
    source: NYMTC Technical Memorandum 8.2, Table 9
    unit: net migrants in five years per resident of the same age group at the start
    basis: printed
  figure_4.csv:
    title: The computed cells of the worksheet for Long Island's White population, 1970-2020
    source: NYMTC Technical Memorandum 8.2, Figure 4
    unit: persons
    basis: printed
    note: >-
      Deaths, migrants and closed populations are by age at the end of the period that starts in
      `year`. The scan has lost the age rows of the column "2010e closed".
    corrections:
      - Women aged 35-39 in 2000 read 88,691. We use 89,691, as in the block of births.
      - Adjusted deaths of women aged 60-64 in 1970-75 read 2,663. We use 2,863, which the closed population beside them requires.
      - Adjusted deaths of men aged 85 and over in 2000-05 read 12,368. We use 12,388, which the closed population beside them requires.
      - Nine migration cells of men aged 55-59 have lost their minus signs in the scan. We restore them, as the populations on either side require.
