# The studies that `cohortflow run` and `make` build. Each has a file in studies/ and in reports/.
studies:
  - ssa1996
  - ssa1980
  - census1964
  - nchs1983
  - nymtc1999
