studies: [counties, backtest]
