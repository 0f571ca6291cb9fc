"""Speed and memory, measured. `make benchmark` runs them all."""
