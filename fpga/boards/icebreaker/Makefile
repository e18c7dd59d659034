# A decoder behind a UART on the iCEBreaker. See README.md.
CODE    ?= ag:m=2,q=8
OPTIONS ?= --checks x
TANNERY ?= ../../../tannery

CORE    := build/core
BOARD   := board.v uart_rx.v uart_tx.v
SOURCES  = $(addprefix $(CORE)/,$(shell cat $(CORE)/files.f)) $(BOARD)
# The numbers under a key of core.json. There are two "beats": the input's, then the output's.
numbers  = $(shell sed -n 's/^ *"$(1)": \([0-9]*\).*/\1/p' $(CORE)/core.json)

.PHONY: all program clean FORCE
.DELETE_ON_ERROR:

all: build/board.bin

program: build/board.bin
	iceprog $<

clean:
	rm -rf build

# This file changes only when CODE or OPTIONS does.
build/arguments: FORCE
	@mkdir -p build
	@echo '$(CODE) $(OPTIONS)' | cmp -s - $@ || echo '$(CODE) $(OPTIONS)' > $@

$(CORE)/core.json: build/arguments
	$(TANNERY) generate '$(CODE)' $(OPTIONS) --shape folded --data-width 8 --out $(CORE)

build/board.json: $(CORE)/core.json $(BOARD)
	yosys -q -l build/yosys.log -p 'read_verilog $(SOURCES)' \
	  -p 'chparam -set USER_BITS $(call numbers,user_bits) board' \
	  -p 'synth_ice40 -abc9 -top board -json $@'

build/board.asc: build/board.json pins.pcf
	nextpnr-ice40 -q -l build/nextpnr.log --up5k --package sg48 --freq 12 --seed 1 \
	  --pcf pins.pcf --json $< --asc $@

build/board.bin: build/board.asc
	icepack $< $@

build/bench: $(CORE)/core.json $(BOARD) bench.cpp
	rm -rf build/verilated
	verilator --cc --exe --build -Wall --top-module board --Mdir build/verilated -o ../bench \
	  -GUSER_BITS=$(call numbers,user_bits) \
	  -CFLAGS -DSYNDROME_BYTES=$(word 1,$(call numbers,beats)) \
	  -CFLAGS -DCORRECTION_BYTES=$(word 2,$(call numbers,beats)) \
	  -CFLAGS -DWORST_CYCLES=$(call numbers,worst_cycles) \
	  $(SOURCES) ../../bench.cpp
