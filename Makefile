PYTHON ?= python3
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := .venv/.ready

.PHONY: extension demo test sweeps lint bench site

demo: $(READY)
	$(BIN)/memoria build reports/entramado-frontal

test: $(READY)
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto

# The seeded comparisons in full; `make test` runs a sample of each.
sweeps: $(READY)
	MEMORIA_SWEEP=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto $$(grep -rl --include="test_*.py" MEMORIA_SWEEP tests)

site: $(READY)
	$(BIN)/mkdocs build --strict

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(READY)
	$(BIN)/python -m compileall -q calc
	$(BIN)/python tests/benchmarks/run.py

# The Word reference that a plain `quarto render` uses in a checkout.
extension: $(READY)
	$(BIN)/python -c "from calc.publish.job import *; (EXTENSION / 'reference.docx').write_bytes(extension_files()['reference.docx'])"

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -c constraints.txt -e ".[dev]"
	$(BIN)/python -m compileall -q calc
	touch $@
