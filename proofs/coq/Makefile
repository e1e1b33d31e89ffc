# Checks the proofs. All output goes under $(OUT), none into the sources.
#
#   make [OUT=DIRECTORY]                  everything
#   make [OUT=DIRECTORY] theory/sums.vo   one file, and those that it needs

OUT ?= ../../build
BUILD := $(abspath $(OUT))/coq
SOURCES := $(sort $(wildcard *.v */*.v))
OBJECTS := $(SOURCES:%.v=$(BUILD)/%.vo)
COQC := coqc -q -noglob -w +default -Q $(BUILD) Aliquot

MAKEFLAGS += --no-builtin-rules
.DELETE_ON_ERROR:
.PHONY: all $(SOURCES:.v=.vo)

all: $(OBJECTS)

$(SOURCES:.v=.vo): %.vo: $(BUILD)/%.vo

# Coq runs in $(BUILD) because its tactics leave caches in the working directory.
$(BUILD)/%.vo: %.v
	@mkdir -p $(@D)
	@echo coqc $<
	@cd $(BUILD) && $(COQC) -o $@ $(abspath $<)

# The folders are prerequisites so that adding or removing a file is noticed.
$(BUILD)/dependencies.mk: $(SOURCES) $(sort $(dir $(SOURCES)))
	@mkdir -p $(@D)
	@coqdep -Q . Aliquot $(SOURCES) > $@.raw
	@sed -E -n '/^[^ ]+\.vo /{s/ [^:]*:/:/; s|[^ :]+\.vo|$$(BUILD)/&|g; p;}' $@.raw > $@

include $(BUILD)/dependencies.mk
