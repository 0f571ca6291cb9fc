cells:
  - {name: Total population, where: {measure: population, sex: "", age: "", marital_status: ""}, relative: 0.002}
  - {name: Other, relative: 0.5, absolute: 100000}
