# The front door. CMake does the building; see docs/building.md.
#
#   make            the programs, in build/
#   make run        solves INPUT and checks its certificate
#   make test       the tests, those of the Python package included
#   make check      the quick check of a change: lint of what changed, and the tests
#   make python     the Python package, importable in build/venv
#   make bench      the benchmarks
#   make proofs     checks the Coq proofs, and builds the verified checker
#   make reproduce  checks each numbered statement of the paper

INPUT ?= docs/examples/town.pb
ARGS ?=
# With "no", missing packages are named but not installed.
INSTALL_PACKAGES ?= yes
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
PYTHON ?= python3
# What `make check` compares with.
BASE ?= HEAD

PACKAGES := g++ cmake libflint-dev libgmp-dev libmpfr-dev libboost-dev libcli11-dev libfmt-dev \
	libsimdjson-dev nlohmann-json3-dev libeigen3-dev libuchardet-dev zlib1g-dev libarchive-dev \
	libexpat1-dev
PYTHON_PACKAGES := python3 python3-dev python3-venv
PROOF_PACKAGES := coq libcoq-core-ocaml-dev libzarith-ocaml-dev ocaml-findlib

VENV := build/venv
PIP_INSTALL := $(VENV)/bin/python -m pip install --quiet --disable-pip-version-check
exists = $(shell test -e $(1) && echo yes)
# The extension and the tests are part of the build once they have been asked for, and only then.
CONFIGURE = cmake -S . -B build --log-level=WARNING -DCMAKE_UNITY_BUILD=ON \
	-DCMAKE_CXX_COMPILER_LAUNCHER=$(shell command -v ccache) \
	-DALIQUOT_TESTS=$(if $(call exists,build/tests),ON,OFF) \
	$(if $(call exists,$(VENV)/ready),$(WITH_PYTHON),-DALIQUOT_PYTHON=OFF) $(CMAKE_FLAGS)
WITH_PYTHON = -DALIQUOT_PYTHON=ON -DPython_EXECUTABLE="$(abspath $(VENV))/bin/python"
BUILD := cmake --build build --parallel $(JOBS) --target
WITH_DATA = $(if $(ALIQUOT_DATA),ALIQUOT_DATA="$(abspath $(ALIQUOT_DATA))")
MAKEFLAGS += --no-print-directory
export INSTALL_PACKAGES
# Lets checkouts in other places share the compiler's cache.
export CCACHE_BASEDIR ?= $(CURDIR)

.NOTPARALLEL:
.PHONY: all configure run python test-tools lint-tools proof-tools test check proofs test-proofs \
	reproduce bench clean

all: configure
	@$(BUILD) aliquot aliquot-check aliquot-reproduce

configure:
	@sh .ci/install-packages $(PACKAGES)
	@$(CONFIGURE)

run: configure
	@$(BUILD) aliquot aliquot-check
	build/aliquot solve "$(INPUT)" $(ARGS) --certificate build/certificate.json
	build/aliquot-check build/certificate.json

$(VENV)/ready: engine/python/requirements.txt
	@sh .ci/install-packages $(PYTHON_PACKAGES)
	$(PYTHON) -m venv $(VENV)
	$(PIP_INSTALL) -r $<
	@echo "$(abspath build/python)" > \
		"$$($(VENV)/bin/python -c 'import site; print(site.getsitepackages()[0])')/aliquot.pth"
	@touch $@

python: $(VENV)/ready configure
	@$(BUILD) aliquot_python

test-tools: $(VENV)/ready
	@sh .ci/install-packages doctest-dev
	$(PIP_INSTALL) -r tests/python/requirements.txt
	@mkdir -p build/tests

lint-tools: $(VENV)/ready
	@sh .ci/install-packages git ccache clang-format
	$(PIP_INSTALL) --no-compile -r .ci/requirements.txt -r bench/requirements.txt

test: test-tools configure
	@$(BUILD) all
	cd build && $(WITH_DATA) ctest --output-on-failure --parallel $(JOBS) $(CTEST_FLAGS)

check: lint-tools test-tools configure
	.ci/lint $(BASE)
	@$(MAKE) test ALIQUOT_DATA= CTEST_FLAGS="--exclude-regex python-sweeps"

proof-tools:
	@sh .ci/install-packages $(PROOF_PACKAGES)

proofs: proof-tools
	@$(MAKE) -C proofs/coq -j$(JOBS) OUT="$(abspath build)"

test-proofs: proofs test-tools configure
	@$(BUILD) aliquot aliquot-check
	$(WITH_DATA) ALIQUOT_PROGRAMS="$(abspath build)" $(VENV)/bin/python -m pytest tests/verified

# Proofs count only if this build has checked them as they are now.
HAS_PROOFS := $(call exists,build/coq)$(filter proofs,$(MAKECMDGOALS))
reproduce: all $(if $(HAS_PROOFS),proofs)
	build/aliquot-reproduce --out build/statements \
		$(if $(HAS_PROOFS),--proved build/coq/proved.txt) $(ARGS)

bench: python all
	@sh .ci/install-packages time glpk-utils qsopt-ex
	$(PIP_INSTALL) -r bench/requirements.txt
	$(VENV)/bin/python bench/run.py $(ARGS)

clean:
	rm -rf build build-*
