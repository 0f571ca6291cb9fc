"""Life tables and the rates of fertility, migration, marriage and divorce, by year."""
