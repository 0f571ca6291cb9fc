# Reads tidy inputs and one component's settings. Writes Parquet to intermediate/<study>/rates.


rule base_population:
    """Split the base population to the engine's ages, and fit its couples."""
    input:
        pipeline.inputs("base_population"),
    output:
        directory("intermediate/{study}/rates/{scenario}/base_population"),
    log:
        "intermediate/{study}/logs/base_population.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule life_tables:
    """Make life tables, survival ratios and death rates by marital status."""
    input:
        pipeline.inputs("life_tables"),
    output:
        directory("intermediate/{study}/rates/{scenario}/life_tables"),
    log:
        "intermediate/{study}/logs/life_tables.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule fertility:
    """Make birth rates by age and year."""
    input:
        pipeline.inputs("fertility"),
    output:
        directory("intermediate/{study}/rates/{scenario}/fertility"),
    log:
        "intermediate/{study}/logs/fertility.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule migration:
    """Make net migrants by sex, age and year."""
    input:
        pipeline.inputs("migration"),
    output:
        directory("intermediate/{study}/rates/{scenario}/migration"),
    log:
        "intermediate/{study}/logs/migration.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule calibration:
    """Learn adjustment factors and migration rates from the history."""
    input:
        pipeline.inputs("calibration"),
    output:
        directory("intermediate/{study}/rates/{scenario}/calibration"),
    log:
        "intermediate/{study}/logs/calibration.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule controls:
    """Match areas to their parents, and read any control totals."""
    input:
        pipeline.inputs("controls"),
    output:
        directory("intermediate/{study}/rates/{scenario}/controls"),
    log:
        "intermediate/{study}/logs/controls.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule trends:
    """Fit trends to the past totals of small areas."""
    input:
        pipeline.inputs("trends"),
    output:
        directory("intermediate/{study}/rates/{scenario}/trends"),
    log:
        "intermediate/{study}/logs/trends.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule marriage:
    """Make marriage rates by the ages of husband and wife, and their level by year."""
    input:
        pipeline.inputs("marriage"),
    output:
        directory("intermediate/{study}/rates/{scenario}/marriage"),
    log:
        "intermediate/{study}/logs/marriage.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule divorce:
    """Make divorce rates by the ages of husband and wife, and their level by year."""
    input:
        pipeline.inputs("divorce"),
    output:
        directory("intermediate/{study}/rates/{scenario}/divorce"),
    log:
        "intermediate/{study}/logs/divorce.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule demand_rates:
    """Turn tables of rates into demand per person by the engine's ages."""
    input:
        pipeline.inputs("demand_rates"),
    output:
        directory("intermediate/{study}/rates/{scenario}/demand_rates"),
    log:
        "intermediate/{study}/logs/demand_rates.{scenario}.log",
    run:
        pipeline.run(rule, wildcards, log)


rule check_inputs:
    """Record how the inputs were understood. Bad input stops the run before this point."""
    input:
        pipeline.inputs("check_inputs"),
    output:
        "intermediate/{study}/checked.txt",
    log:
        "intermediate/{study}/logs/check_inputs.log",
    run:
        pipeline.run(rule, wildcards, log)
