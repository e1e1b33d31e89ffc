# Checks the proofs and builds the verified checker. All output goes under $(OUT).
#
#   make [OUT=DIRECTORY]                  everything
#   make [OUT=DIRECTORY] checker          only aliquot-check-verified
#   make [OUT=DIRECTORY] theory/sums.vo   one file, and those that it needs
#
# $(OUT)/coq/proved.txt lists the theorems, and exists only while all of them have been checked.

OUT ?= ../../build
BUILD := $(abspath $(OUT))/coq
CHECKER := $(abspath $(OUT))/aliquot-check-verified
PROVED := $(BUILD)/proved.txt

SOURCES := $(sort $(wildcard *.v */*.v))
OBJECTS := $(SOURCES:%.v=$(BUILD)/%.vo)
AUDITED := $(sort $(wildcard pins.v statements/*.v results/*.v))
CHECKER_PROVED := $(BUILD)/checker/checker.proved

# Coq runs in $(BUILD) because it leaves caches and extracted code in the working directory.
COQC := cd $(BUILD) && coqc -q -noglob -w +default -Q $(BUILD) Aliquot
OCAMLOPT := cd $(BUILD) && ocamlfind ocamlopt -package zarith,unix -inline 100

MAKEFLAGS += --no-builtin-rules
.DELETE_ON_ERROR:
.PHONY: all checker $(SOURCES:.v=.vo)

all: $(PROVED) $(CHECKER)

checker: $(CHECKER)

$(SOURCES:.v=.vo): %.vo: $(BUILD)/%.vo

$(BUILD)/%.vo: %.v
	@echo coqc $<
	@rm -f $(PROVED) && mkdir -p $(@D)
	@$(COQC) -o $@ $(abspath $<)

$(CHECKER_PROVED): $(BUILD)/checker/checker.vo check-assumptions axioms.txt
	@echo check-assumptions checker/checker.v
	@rm -f $(PROVED)
	@sh check-assumptions $(BUILD) checker/checker.v > $@

$(PROVED): $(OBJECTS) $(CHECKER_PROVED)
	@echo check-assumptions of the other theorems
	@rm -f $@ && sh check-assumptions $(BUILD) $(AUDITED) > $@.new
	@cat $(CHECKER_PROVED) >> $@.new && mv $@.new $@

# Extracted code has unused names, so only main.ml is held to OCaml's warnings.
$(CHECKER): checker/main.ml $(BUILD)/checker/extraction.vo $(CHECKER_PROVED)
	@echo ocamlopt $(@F)
	@cp $< $(BUILD)
	@$(OCAMLOPT) -w -a -c verified.mli verified.ml
	@$(OCAMLOPT) -w +a-4-40-42-70 -warn-error +a -linkpkg verified.cmx main.ml -o $@

# The folders are prerequisites so that adding or removing a file is noticed. coqdep only warns of
# a missing file, whose old output would then be used.
$(BUILD)/dependencies.mk: $(SOURCES) . $(wildcard */.)
	@rm -f $(PROVED) && mkdir -p $(@D)
	@! coqdep -Q . Aliquot $(SOURCES) 2>&1 > $@.raw | grep . >&2
	@sed -E -n '/^[^ ]+\.vo /{s/ [^:]*:/:/; s|[^ :]+\.vo|$$(BUILD)/&|g; p;}' $@.raw > $@

include $(BUILD)/dependencies.mk
