PYTHON ?= python3
CORES ?= 2
BIN := .venv/bin
READY := .venv/.ready

.PHONY: all venv test lint benchmark lock clean

all: $(READY)
	$(BIN)/cohortflow run --cores $(CORES)

venv: $(READY)

# Without compiled bytecode, a read-only environment recompiles pandas in every process.
$(READY): requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv==0.13.15
	$(BIN)/uv pip sync --quiet --python $(BIN)/python --require-hashes --compile-bytecode requirements.txt
	$(BIN)/uv pip install --quiet --python $(BIN)/python --no-deps --no-build-isolation --editable .
	touch $@

test: $(READY)
	$(BIN)/python -m pytest --numprocesses $(CORES) --dist loadfile --no-loadscope-reorder

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile workflow/rules
	$(BIN)/lint-imports --no-cache

benchmark: $(READY)
	$(BIN)/python -m benchmarks

lock: $(READY)
	$(BIN)/uv pip compile --quiet pyproject.toml --group dev --python-version 3.11 --universal \
		--generate-hashes --no-header --output-file requirements.txt

clean:
	rm -rf .snakemake logs
	find intermediate results -mindepth 1 -maxdepth 1 ! -name README.md -exec rm -rf {} +
