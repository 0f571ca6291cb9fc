cells:
  - name: Worksheet, cells by age
    where: {table: figure_4, age: "*"}
    absolute: 10
    reason: The worksheet's inputs are printed as whole persons, and were not whole.
  - name: Worksheet, totals
    where: {table: figure_4}
    absolute: 50
  - name: Survival ratios
    where: {table: "1"}
    rounding: true
  - name: Life expectancy
    where: {table: "3"}
    rounding: true
  - name: Adjustment factors
    where: {table: "7"}
    rounding: true
  - name: Net migration rates
    where: {table: ["8", "9"]}
    absolute: 0.0001
