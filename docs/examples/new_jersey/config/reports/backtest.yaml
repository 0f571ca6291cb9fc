title: How well 2010–15 foretold 2019 in New Jersey's counties
paper: letter
summary:
  - >-
    Projected by cohorts from 2015, the counties miss their 2019 estimates by
    {backtest_mean_error year=last method=cohorts unit=percent decimals=2} per cent on average. The
    chosen trends miss by {backtest_mean_error year=last method=chosen unit=percent decimals=2}.
tables:
  - number: 1
    title: Error in 2019 of projections from 2015, by county and method
    subtitle: Per cent of the estimated population
    stub: County
    where: {year: 2019}
    unit: percent
    decimals: 2
    rows:
      - {label: "", measure: backtest_error, area: all}
      - {label: New Jersey, measure: backtest_error, style: total}
      - {label: Mean absolute error, measure: backtest_mean_error, style: total}
    columns:
      - {label: Cohorts, method: cohorts}
      - {label: Trends, method: [linear, quadratic, cubic, chosen, scaled]}
    labels:
      method: {linear: Linear, quadratic: Quadratic, cubic: Cubic, chosen: Chosen¹, scaled: Scaled²}
    notes:
      - ¹ For each county, the curve that best predicted 2014–15 from 2010–13.
      - ² The chosen curves, scaled to the state's projection by cohorts.
