transcription: >-
  model-transcribed from a scan of John C. Wilkin, United States Population Projection by Marital
  Status for OASDI Cost Estimates, 1980 (Social Security Administration, Actuarial Study No. 84)
files:
  table_6.csv:
    title: Projected marriages
    source: Actuarial Study No. 84, Table 6
    unit: thousands, and rates per 1,000
    basis: printed
    note: The print names the year in which the 12 months end. Here it is the year in which they start.
  table_7.csv:
    title: Projected divorces and annulments
    source: Actuarial Study No. 84, Table 7
    unit: thousands, and rates per 1,000
    basis: printed
    note: The print names the year in which the 12 months end. Here it is the year in which they start.
  table_8.csv:
    title: Projected widowings, by sex and age of the surviving spouse
    source: Actuarial Study No. 84, Table 8
    unit: thousands
    basis: printed
    note: The print names the year in which the 12 months end. Here it is the year in which they start.
  table_9.csv:
    title: Projected population on 1 July, by sex, age and marital status
    source: Actuarial Study No. 84, Tables 9a to 9f
    unit: thousands of persons
    basis: printed
    note: The printed shares of each status are left out, since they follow from the counts.
    corrections:
      - 1990, men, the age group 90-94 reads 90-4.
      - 1990, both sexes, single, 15-19 reads 16,152. The two sexes and the row give 16,155.
      - 2000, women, widowed, 30-34 reads 87. The row and its printed share give 89.
      - 2000, women, single, 20-64 reads 10,279. Both sexes less the men give 10,457.
      - 2020, men, divorced, all ages reads 10,063. The age groups give 11,063.
      - 2060, women, divorced, all ages reads 17,750. The row and both sexes less the men give 18,157.
      - 2060, both sexes, married, 30-34 reads 10,014. The row and its printed share give 15,014.
      - 2060, both sexes, married, 95+ reads 544. The two sexes give 554.
