# The front door. CMake does the building; see docs/building.md.
#
#   make         the programs, in build/
#   make run     solves INPUT and checks its certificate
#   make test    the tests
#   make reproduce    checks each numbered statement of the paper

INPUT ?= docs/examples/town.pb
ARGS ?=
# With "no", missing packages are named but not installed.
INSTALL_PACKAGES ?= yes
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=

PACKAGES := g++ cmake libflint-dev libgmp-dev libmpfr-dev libboost-dev libcli11-dev libfmt-dev \
	libsimdjson-dev nlohmann-json3-dev libeigen3-dev libuchardet-dev doctest-dev

BUILD := cmake --build build --parallel $(JOBS) --target
MAKEFLAGS += --no-print-directory
export INSTALL_PACKAGES

.NOTPARALLEL:
.PHONY: all configure run test reproduce clean

all: configure
	@$(BUILD) aliquot aliquot-check aliquot-reproduce

configure:
	@sh .ci/install-packages $(PACKAGES)
	@cmake -S . -B build --log-level=WARNING -DCMAKE_UNITY_BUILD=ON $(CMAKE_FLAGS)

run: all
	build/aliquot solve "$(INPUT)" $(ARGS) --certificate build/certificate.json
	build/aliquot-check build/certificate.json

test: configure
	@$(BUILD) all
	cd build && $(if $(ALIQUOT_DATA),ALIQUOT_DATA="$(abspath $(ALIQUOT_DATA))") ctest --output-on-failure --parallel $(JOBS)

reproduce: all
	build/aliquot-reproduce --out build/statements $(ARGS)

clean:
	rm -rf build build-*
