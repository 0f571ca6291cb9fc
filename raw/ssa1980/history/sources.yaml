transcription: >-
  model-transcribed from a scan of John C. Wilkin, United States Population Projection by Marital
  Status for OASDI Cost Estimates, 1980 (Social Security Administration, Actuarial Study No. 84)
files:
  table_6.csv:
    title: Marriages in the 50 states and the District of Columbia, calendar years 1925-1977
    source: Actuarial Study No. 84, Table 6
    unit: thousands, and rates per 1,000
    basis: printed
  table_7.csv:
    title: Divorces and annulments in the 50 states and the District of Columbia, calendar years 1925-1977
    source: Actuarial Study No. 84, Table 7
    unit: thousands, and rates per 1,000
    basis: printed
