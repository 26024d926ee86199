PYTHON ?= python3
ENGINE ?= auto
PORT ?= 8000
BIN := .venv/bin

.PHONY: build check test approve test-browser lint bench mutation unseen fairness mutants serve clean help

build: .venv/ready ## Build the site, the report and its supplement in build/site (the default)
	@$(BIN)/gmice-atlas build --engine $(ENGINE)

check: .venv/ready ## Audit the papers; fails on a difference without a note
	@$(BIN)/gmice-atlas check

test: .venv/ready-dev ## Run the tests
	PYTHONDONTWRITEBYTECODE= OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder $(TESTS)

approve: .venv/ready-dev ## Renew the approved outputs; read their diff before you commit it
	$(BIN)/pytest --ignore tests/builds --snapshot-update $(TESTS)

test-browser: .venv/ready-dev ## Test the site in Chromium, found on PATH or in CHROMIUM
	$(BIN)/pytest -m browser

lint: .venv/ready-dev ## Run ruff and mypy
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/ready .venv-usgs/ready ## Measure speed and memory (some minutes)
	$(BIN)/python -m compileall -q src
	$(BIN)/python benchmarks/run.py --peer .venv-usgs/bin/python $(ONLY)

mutation: .venv/ready ## Measure the share of the founding papers' wrong coefficients that the audit catches
	$(BIN)/python benchmarks/mutation.py

unseen: .venv/ready ## Measure the audit on made-up papers with planted slips (some minutes)
	$(BIN)/python benchmarks/unseen.py $(PAPERS)

fairness: .venv/ready ## Measure the audit on made-up papers of each usual fitting method (some minutes)
	$(BIN)/python benchmarks/fairness.py $(PAPERS)

mutants: .venv/ready-dev ## Plant faults in the code, and list those that the tests miss; SINCE=<commit> for a change
	$(BIN)/pip install --quiet mutmut==3.10.0 pytest-cov==7.1.0
	$(BIN)/python benchmarks/code_mutants.py $(if $(SINCE),--since $(SINCE)) $(if $(SEED),--seed $(SEED))

docs/all-pga.svg: build ## Renew the README's figure
	cp build/site/comparisons/all-pga/overlay.svg $@

serve: build ## Serve the site to this computer alone, on PORT
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory build/site $(PORT)

clean: $(if $(wildcard build),.venv/ready) ## Remove what builds have made, and the tools' caches; .venv stays
	@if [ -d build ]; then $(BIN)/gmice-atlas clean; fi
	rm -rf .hypothesis .mypy_cache .pytest_cache .ruff_cache

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z.\/-]+:.*## / {printf "  make %-16s %s\n", $$1, $$2}' Makefile

.venv/ready: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed: make PYTHON=...")'
	$(PYTHON) -m venv .venv
	@$(BIN)/pip install --quiet --only-binary :all: --requirement requirements.txt || { \
	  echo "The pinned libraries could not be installed. They have wheels for Python 3.11 to 3.15, and none is compiled."; \
	  echo "Check the network, or remove .venv and name another Python: make PYTHON=python3.13"; exit 1; }
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -q src
	@touch $@

.venv/ready-dev: .venv/ready requirements-dev.txt
	$(BIN)/pip install --quiet --requirement requirements-dev.txt
	@touch $@

.venv-usgs/ready:
	$(PYTHON) -m venv .venv-usgs
	.venv-usgs/bin/pip install --quiet esi-utils-gmice==1.0.1
	@touch $@
