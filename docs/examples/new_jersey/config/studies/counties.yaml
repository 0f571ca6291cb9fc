format: 1
title: New Jersey's counties, 2019-2040

base_date: 2019-07-01
last_year: 2040
open_age: 85

population:
  counts: raw/cc-est2019-agesex-34.csv

# Borrowed: national rates, which calibration tunes to each county.
fertility:
  rates: {file: raw/USAasfrRR.txt, select: {year: 2010-2019}}
mortality:
  rates:
    - {file: raw/PerLifeTables_M_Hist_TR2020.csv, select: {year: 2010-2017}}
    - {file: raw/PerLifeTables_F_Hist_TR2020.csv, select: {year: 2010-2017}}

calibration:
  births: {file: raw/co-est2019-alldata-34.csv, select: {component: births}}
  deaths: {file: raw/co-est2019-alldata-34.csv, select: {component: deaths}}
migration:
  rates: history

# With no file of totals, the state is calibrated and projected as one population.
controls: {match: detail}
trends: {fit: linear}
