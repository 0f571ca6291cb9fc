# The studies that `cohortflow run` and `make` build. Each has a file in studies/ and in reports/.
studies:
  - ssa1996
