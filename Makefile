PYTHON ?= python3
BIN := .venv/bin
UV := $(BIN)/uv
MARKED := not thorough
LIBRARY_WORKERS := 0
# The idle threads of BLAS spin, and would take the processor from the tests that run beside them.
PYTEST := env OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -m "$(MARKED)"

.PHONY: setup demo test test-setup test-library test-services test-thorough test-exhaustive drills fuzz lint protos reference pictures promises verification lock benchmark

setup: .venv/installed

.venv/installed: pyproject.toml requirements.lock
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Pierwise needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint requirements.lock uv
	$(UV) pip install --quiet --compile-bytecode --python $(BIN)/python \
		--requirement requirements.lock --editable .
	$(BIN)/python -m compileall -q src services
# buf works offline if the few Google protos that ours import lie in a module beside them.
	mkdir -p .venv/googleapis/google/api
	cp .venv/lib/python*/site-packages/google/api/annotations.proto \
		.venv/lib/python*/site-packages/google/api/http*.proto .venv/googleapis/google/api
	touch $@

demo: setup
	$(BIN)/pierwise assess examples/inventory.yaml --out results/demo

# pelicun needs older libraries than ours, so the test of its export has it apart.
.venv/pelicun/installed: .venv/installed
	$(UV) venv --quiet --allow-existing --python $(BIN)/python .venv/pelicun
	$(UV) pip install --quiet --python .venv/pelicun pelicun==3.10.0
	touch $@

# The engine is compiled first, or every process of the tests would compile it at once.
test: test-setup
	$(BIN)/python -c 'from pierwise_services.assessments.task import warm_up; warm_up()'
	$(MAKE) --no-print-directory -j2 test-library test-services LIBRARY_WORKERS=2

# What takes too long for every change.
test-thorough: test-setup .venv/pelicun/installed
	$(MAKE) --no-print-directory -j2 test-library test-services MARKED="thorough and not exhaustive"

# What takes too long even for CI.
test-exhaustive: test-setup
	$(MAKE) --no-print-directory test-library MARKED=exhaustive

test-setup: setup
	scripts/install-system-packages

# The two run side by side, as the second spends much of its time waiting.
test-library:
	$(PYTEST) --ignore tests/services --numprocesses $(LIBRARY_WORKERS) --dist loadfile

test-services:
	scripts/loopback-only $(PYTEST) tests/services

drills: test-setup
	scripts/loopback-only $(BIN)/pytest drills --verbose --durations=0

FUZZ_S := 60
fuzz: setup
	$(UV) pip install --quiet --python $(BIN)/python atheris
	set -e; for parser in records archives inventories studies hazards logs histories assumptions shaking; do \
		$(BIN)/python -m tests.fuzzing $$parser -max_total_time=$(FUZZ_S) -verbosity=0 -print_final_stats=1; done

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/buf lint protos
	$(BIN)/buf format protos --diff --exit-code
	$(BIN)/buf breaking protos --against tests/promises/protos.binpb --exclude-imports

protos: setup
	scripts/generate-protos src

reference: setup
	$(BIN)/python -m scripts.reference

pictures: test-setup
	scripts/loopback-only $(BIN)/python -m tests.pictures

# It only adds: the baseline moves on just when nothing in it is broken.
promises: lint
	$(BIN)/buf build protos --exclude-source-info --output tests/promises/protos.binpb
	$(BIN)/python -m tests.promises.interface

verification: setup
	$(BIN)/pierwise verify --records ../shared/records --out docs/methods/verification.md --plots results/verification
	cp results/verification/concrete-limits.png docs/images

lock:
	$(UV) pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		--all-extras --group dev pyproject.toml --output-file requirements.lock

benchmark: setup
	scripts/install-system-packages
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.pipe_piers
	$(BIN)/python -m benchmarks.concrete_piers
	$(BIN)/python -m benchmarks.bridges
	$(BIN)/python -m benchmarks.ordinary_bridges
	$(BIN)/python -m benchmarks.long_records ../shared/records
	$(BIN)/python -m benchmarks.screening lists ../shared/inventories/*
	set -e; for part in bands classes costs shortcuts memory shakemap; do $(BIN)/python -m benchmarks.screening $$part; done
	$(BIN)/python -m benchmarks.screening nation ../shared/inventories/AK19.txt
	$(BIN)/python -m benchmarks.impulses
	$(BIN)/python -m benchmarks.shells
	$(BIN)/python -m benchmarks.inputs
	$(BIN)/python -m benchmarks.reports
	scripts/loopback-only $(BIN)/python -m benchmarks.services
	scripts/loopback-only $(BIN)/python -m benchmarks.pages
	scripts/loopback-only $(BIN)/python -m benchmarks.scale
