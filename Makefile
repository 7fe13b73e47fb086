# `make help` lists the targets. Everything generated goes to build/.

VERSION   := 0.1.0
BUILD     ?= build
VERILATOR ?= verilator
IVERILOG  ?= iverilog
GTKWAVE   ?= gtkwave
CFLAGS    ?= -O2 -g1

ifeq ($(MAKELEVEL)$(filter -j%,$(MAKEFLAGS)),0)
MAKEFLAGS += -j$(shell nproc)
endif
MAKEFLAGS += --no-builtin-rules --no-print-directory
# The goals of `make test sim` each start a make of their own in the same build.
ifeq ($(MAKELEVEL)$(if $(word 2,$(MAKECMDGOALS)),many),0many)
.NOTPARALLEL:
endif
.DELETE_ON_ERROR:
.SECONDARY:

Q    := $(if $(V),,@)
NEED := bench/setup/packages.sh

find = $(sort $(shell find $(1) -name '$(2)' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

# ---- Sources ------------------------------------------------------------------------------------

MODEL_SOURCES := $(call find,c_model,*.c)
# Files named vpi_*.c need a running simulator, so only the VPI modules link them.
VPI_SOURCES   := $(call find,bench,vpi_*.c)
BENCH_SOURCES := $(filter-out $(VPI_SOURCES) bench/main.c bench/setup/% bench/speed/%,\
                   $(call find,vcd bench,*.c))
# tests/fuzz/, tests/mutation/ and tests/tools/ hold programs of their own.
TEST_SOURCES  := $(filter-out tests/fuzz/% tests/mutation/% tests/tools/%,\
                   $(call find,$(if $(ONLY),tests/support $(ONLY:%=tests/%),tests),*.c))

LIBRARIES := libpng libcjson inih libzip zlib
WARNINGS  := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
             -Wno-missing-field-initializers -Wno-format-truncation -Wno-unknown-warning-option
INCLUDES   = -I. -I$(BUILD)/gen -D_GNU_SOURCE -DLCDVERIFY_VERSION='"$(VERSION)"' \
             $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(LIBRARIES)) \
               $(filter -I%,$(shell iverilog-vpi --cflags)))
# Intel's Skylake cores are slow at a jump across 32 bytes. Left out where the assembler lacks it.
ALIGNING  := -Wa,-mbranches-within-32B-boundaries
ALIGN      = $(shell mkdir -p $(BUILD) && echo 'int probe;' | \
               $(CC) $(ALIGNING) -x c -c - -o $(BUILD)/probe.o 2>/dev/null && echo $(ALIGNING))
COMPILE    = $(eval COMPILE := $$(CC) -std=c11 -fPIC -fno-semantic-interposition $$(ALIGN) \
               $$(INCLUDES) $$(CPPFLAGS) $$(CFLAGS) -MMD -MP)$(COMPILE)
LDLIBS     = $(shell pkg-config --libs $(LIBRARIES)) -lgif -lm -lstdc++ -pthread

COMMAND  := $(BUILD)/lcdverify
RUNTIME  := $(BUILD)/runtime
# Kept apart from runtime/, where it would clash with the Verilator runtime of a user's design.
MASTER   := $(BUILD)/libverilated_master.a
ARCHIVES := $(RUNTIME)/liblcdverify_bench.a $(RUNTIME)/liblcdverify.a $(MASTER)
TESTS    := $(BUILD)/tests/$(if $(ONLY),$(subst $() ,+,$(subst /,-,$(ONLY))),all)

# ---- What users run -----------------------------------------------------------------------------

.PHONY: all product sim wave test clean help sanitize lint format-check tidy strict lint-rtl lint-scripts venv lists FORCE

all: ## build build/lcdverify and the library
	$(Q)$(NEED) build
	$(Q)$(MAKE) product

sim: all ## run a showcase for each part and bus; PART=, BUS=, SIM=icarus, VDD= and CLOCK= narrow it
	$(Q)bench/showcase.sh $(COMMAND) $(BUILD)/sim

wave: all ## open the latest showcase in GTKWave, or that of PART= and BUS=
	$(Q)$(if $(PART)$(BUS),,test -f $(BUILD)/sim/latest ||) bench/showcase.sh $(COMMAND) $(BUILD)/sim
	$(Q)run=$(BUILD)/sim/$$(cat $(BUILD)/sim/latest) && $(GTKWAVE) $$run.vcd $$run.gtkw

test: ## run the tests; ONLY=folder narrows them to folders of tests/, FILTER='suite/*' by name
	$(Q)$(NEED) build test
	$(Q)$(MAKE) product $(TESTS)
	$(Q)tests/run.sh $(TESTS) $(COMMAND) $(if $(FILTER),--filter '$(FILTER)')

.PHONY: bench
bench: all ## measure the speed beside other tools; ONLY='bare vcd' picks lines, SCALE=0.05 is a trial
	$(Q)$(NEED) speed
	$(Q)$(MAKE) venv $(BUILD)/speed/bare_master $(BUILD)/speed/bare_design/Vslow_writer
	$(Q)$(VENV)/bin/python bench/speed/main.py $(BUILD) $(ONLY) --scale $(or $(SCALE),1)

.PHONY: docs
docs: ## write the pages of docs/ that come from the part data and the rule lists
	$(Q)$(NEED) build
	$(Q)$(MAKE) $(BUILD)/write_docs
	$(Q)rm -f docs/parts/*.md
	$(Q)$(BUILD)/write_docs docs

.PHONY: install uninstall dist deb test-install
install: all ## install under PREFIX=/usr/local; DESTDIR= stages it, LIBDIR= moves the library
	$(Q)bench/setup/install.sh install $(BUILD) $(VERSION)

uninstall: ## undo make install, given the same PREFIX= and DESTDIR=
	$(Q)bench/setup/install.sh uninstall

dist: ## write a source archive to build/
	$(Q)bench/setup/dist.sh $(BUILD) $(VERSION)

deb: all ## write a Debian package to build/
	$(Q)$(NEED) deb
	$(Q)bench/setup/deb.sh $(BUILD) $(VERSION)

test-install: all ## install from the source archive, use it as another user, and remove it
	$(Q)tests/install/run.sh $(BUILD) $(VERSION)

.PHONY: formal synth
formal: ## prove the bus master by induction, reach its covers and catch its seeded bugs
	$(Q)$(NEED) formal
	$(Q)rtl/formal/prove.sh $(BUILD)/formal

synth: all ## measure the master on an iCE40, co-simulate its netlist and build the example
	$(Q)$(NEED) synth
	$(Q)rtl/synth/synth.sh $(COMMAND) $(BUILD)/synth

clean: ## remove build/
	rm -rf $(BUILD)

help: ## show this list
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 12

# ---- Checks on the code -------------------------------------------------------------------------

C_FILES   = $(call find,c_model vcd bench tests,*.c)
ALL_CODE  = $(C_FILES) $(call find,c_model vcd bench tests,*.h) $(call find,bench tests,*.cpp)
FILES    ?= $(C_FILES)
PYTHON    = $(call find,bench stimulus tests,*.py)
SANITIZE := -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all
VENV     := $(BUILD)/venv

# vvp cannot load a sanitized module, so the simulators' plug-ins stay those of the plain build.
sanitize: all ## run the tests again under AddressSanitizer and UndefinedBehaviorSanitizer
	$(Q)$(NEED) test
	$(Q)$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)' VERILATED=$(VERILATED) \
	  RUNTIME=$(BUILD)/sanitize/lib $(BUILD)/sanitize/lcdverify $(BUILD)/sanitize/tests/all
	$(Q)ln -sfn ../runtime $(BUILD)/sanitize/runtime
	$(Q)tests/run.sh $(BUILD)/sanitize/tests/all $(BUILD)/sanitize/lcdverify \
	  --filter '$(or $(FILTER),!(dut*/*|docs*/*|host_port/*|streamer/*|rebuild/*))'

.PHONY: coverage
coverage: all ## measure what the tests run of the RTL and of c_model/, and fail below the targets
	$(Q)$(NEED) test cover
	+$(Q)VERILATOR='$(VERILATOR)' LDLIBS='$(LDLIBS)' tests/coverage/rtl.sh $(BUILD)
	+$(Q)tests/coverage/c_model.sh $(BUILD)

.PHONY: fuzz
FUZZERS = $(or $(TARGET),$(patsubst tests/fuzz/%_fuzzer.c,%,$(wildcard tests/fuzz/*_fuzzer.c)))
fuzz: all ## fuzz each parser for SECONDS=600; TARGET=stimulus, vcd, csv, pbm or part picks one
	$(Q)$(NEED) fuzz
	$(Q)$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' \
	  VERILATED=$(VERILATED) $(FUZZERS:%=$(BUILD)/fuzz/%_fuzzer)
	$(Q)tests/fuzz/run.sh $(COMMAND) $(BUILD)/fuzz $(or $(SECONDS),600) $(FUZZERS)

.PHONY: mutate
mutate: all ## seed faults in the master and the models, and count those caught; SEED=, FAULTS=
	$(Q)$(NEED) test mutate
	$(Q)$(MAKE) -s $(call objects,$(TEST_SOURCES))
	$(Q)MAKEFLAGS= MAKELEVEL=0 python3 -B tests/mutation/mutate.py --build $(BUILD) --seed '$(or $(SEED),1)' \
	  --faults '$(FAULTS)' --compiler '$(CC) -std=c11 -I. -I$(BUILD)/gen'

lint: ## run clang-format, clang-tidy, strict warnings and the RTL and script linters
	$(Q)$(NEED) build test lint
	$(Q)$(MAKE) format-check tidy strict lint-rtl lint-scripts

format-check:
	$(Q)clang-format --dry-run --Werror $(ALL_CODE)

# The static analyser's steps for each function. Its own default, 225000, takes ten times as long.
TIDY_STEPS ?= 10000
tidy: $(FILES:%=tidy/%)
tidy/%: FORCE | lists
	$(Q)clang-tidy --quiet $* -- -std=c11 $(INCLUDES) -fno-caret-diagnostics \
	  -Xclang -analyzer-config -Xclang max-nodes=$(TIDY_STEPS)

strict:
	$(Q)$(MAKE) product BUILD=$(BUILD)/strict VERILATED=$(VERILATED) CFLAGS='-O2 -Werror'

lint-rtl: product venv
	$(Q)VERILATOR=$(VERILATOR) rtl/lint.sh $(COMMAND) $(VENV)/bin/fusesoc $(BUILD)/lint

lint-scripts: venv
	$(Q)shellcheck .ci/run $(call find,bench rtl stimulus tests,*.sh)
	$(Q)$(VENV)/bin/ruff check --quiet --no-cache $(PYTHON)
	$(Q)$(VENV)/bin/ruff format --quiet --no-cache --check $(PYTHON)
	$(Q)$(VENV)/bin/mypy --strict --cache-dir $(BUILD)/mypy $(filter-out tests/%,$(PYTHON))

venv: $(VENV)/installed
$(VENV)/installed: bench/setup/requirements.txt
	$(Q)$(NEED) peers
	$(Q)/usr/bin/python3 -m venv $(VENV)
	$(Q)$(VENV)/bin/pip install --quiet -r $<
	$(Q)touch $@

# ---- The product --------------------------------------------------------------------------------

product: $(MASTER) $(COMMAND) $(BUILD)/liblcdverify.so $(RUNTIME)/rtl $(RUNTIME)/cosim.vvp \
         $(patsubst vpi_%.c,$(RUNTIME)/lcdverify_%.vpi,$(notdir $(VPI_SOURCES)))
	@:

# Adding a series or a command is adding a file. A list is rewritten only when it changes.
define write_list
@mkdir -p $(@D)
@for name in $(basename $(notdir $(1))); do echo "ENTRY($$name)"; done > $@.new
@cmp -s $@.new $@ && rm $@.new || mv $@.new $@
endef

LISTS := $(BUILD)/gen/series.inc $(BUILD)/gen/commands.inc $(BUILD)/gen/sources.list
lists: $(LISTS)
$(BUILD)/gen/series.inc: FORCE
	$(call write_list,$(call find,c_model/parts,*.c))
$(BUILD)/gen/commands.inc: FORCE
	$(call write_list,$(call find,bench/commands,*.c))
$(BUILD)/gen/sources.list: FORCE
	$(call write_list,$(MODEL_SOURCES) $(BENCH_SOURCES) $(call find,tests,*.c))

# Notes the versions of the tools $(1) and the flags $(2), so that a change in them rebuilds.
define write_settings
@mkdir -p $(@D)
@{ $(1); printf '%s\n' '$(subst ','\'',$(2))'; } > $@.new 2>&1
@cmp -s $@.new $@ && rm $@.new || mv $@.new $@
endef

$(BUILD)/gen/c.settings: FORCE
	$(call write_settings,$(CC) --version,$(COMPILE) $(WARNINGS) $(LDFLAGS))

$(BUILD)/obj/%.o: %.c $(BUILD)/gen/c.settings | $(LISTS)
	@mkdir -p $(@D)
	$(Q)$(COMPILE) $(if $(filter tests/%,$<),-O0 -Wall,$(WARNINGS)) -c $< -o $@

MASTER_RTL      := rtl/sim/lcdv_bench_top.v $(wildcard rtl/*.v)
VERILATED       ?= $(BUILD)/verilated
VERILATOR_FLAGS := --cc -O3 --x-assign fast --x-initial fast --no-assert -y rtl
VERILATOR_ROOT   = $(shell $(VERILATOR) --getenv VERILATOR_ROOT)
VERILATED_CXX    = $(CXX) -O3 -fPIC -fno-semantic-interposition -I. \
                   -I$(VERILATED) -isystem $(VERILATOR_ROOT)/include \
                   -isystem $(VERILATOR_ROOT)/include/vltstd

$(VERILATED).settings: FORCE
	$(call write_settings,$(VERILATOR) --version; $(CXX) --version,$(VERILATOR_FLAGS) $(VERILATED_CXX))
$(BUILD)/gen/icarus.settings: FORCE
	$(call write_settings,$(IVERILOG) -V | sed -n 1p,$(IVERILOG))

# Model, runtime and shim as one unit: the inlining of LTO, with any compiler and linker.
$(VERILATED)/model.cpp: $(MASTER_RTL) $(VERILATED).settings
	$(Q)rm -rf $(@D) && mkdir -p $(@D)
	$(Q)$(VERILATOR) $(VERILATOR_FLAGS) --Mdir $(@D) $< >$(@D)/verilator.log
	$(Q)cd $(@D) && printf '#include "%s"\n' V*.cpp verilated.cpp verilated_threads.cpp >$(@F)

$(VERILATED)/master.o: bench/master/verilated_master.cpp bench/master/simulator.h $(VERILATED)/model.cpp
	$(Q)$(VERILATED_CXX) -include $(VERILATED)/model.cpp -c $< -o $@

$(RUNTIME)/cosim.vvp: bench/master/icarus_bench.v $(MASTER_RTL) $(BUILD)/gen/icarus.settings
	@mkdir -p $(@D)
	$(Q)$(IVERILOG) -g2012 -y rtl -o $@ $(wordlist 1,2,$^)

$(RUNTIME)/liblcdverify.a: $(call objects,$(MODEL_SOURCES))
$(RUNTIME)/liblcdverify_bench.a: $(call objects,$(BENCH_SOURCES))
$(MASTER): $(VERILATED)/master.o
$(ARCHIVES): $(BUILD)/gen/sources.list
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(AR) qcs $@ $(filter %.o,$^)

$(BUILD)/liblcdverify.so: $(call objects,$(MODEL_SOURCES)) $(BUILD)/gen/sources.list
	$(Q)echo '{ global: lcdverify_*; local: *; };' > $(BUILD)/gen/exports.map
	$(Q)$(CC) -shared $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) -Wl,-soname,liblcdverify.so.0 \
	  -Wl,--version-script,$(BUILD)/gen/exports.map -o $@
	$(Q)ln -sf liblcdverify.so $@.0

$(RUNTIME)/rtl:
	@mkdir -p $(@D)
	$(Q)ln -sfnr rtl $@

$(COMMAND): $(call objects,bench/main.c) $(ARCHIVES)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

# What `dut` compiles together with a user's design.
product: $(RUNTIME)/dut/verilator_loop.cpp $(RUNTIME)/dut/link.h
$(RUNTIME)/dut/%: bench/dut/sim/%
	@mkdir -p $(@D)
	$(Q)cp $< $@

# The drop-in's C side, for Verilator.
product: $(RUNTIME)/liblcdverify_dpi.so
$(RUNTIME)/liblcdverify_dpi.so: $(call objects,bench/dropin/dpi.c) $(ARCHIVES)
	$(Q)$(CC) -shared $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -Wl,--exclude-libs,ALL -o $@

# The man page and the completion: the command's option tables, set into a frame.
product: $(BUILD)/lcdverify.1 $(BUILD)/lcdverify.bash
frame = $(BUILD)/describe $(1) >$(BUILD)/gen/$(1).tables && \
  sed -e 's/@VERSION@/$(VERSION)/; /@TABLES@/{r $(BUILD)/gen/$(1).tables' -e 'd}' $< >$@
$(BUILD)/lcdverify.1: bench/setup/lcdverify.man $(BUILD)/describe
	$(Q)$(call frame,man)
$(BUILD)/lcdverify.bash: bench/setup/completion.sh $(BUILD)/describe
	$(Q)$(call frame,bash)
$(BUILD)/describe: $(call objects,bench/setup/describe.c) $(ARCHIVES)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

.SECONDEXPANSION:
$(RUNTIME)/lcdverify_%.vpi: $$(call objects,$$(call find,bench,vpi_$$*.c)) $(ARCHIVES)
	$(Q)$(CC) -shared $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -Wl,--exclude-libs,ALL -o $@

$(BUILD)/write_docs: $(call objects,tests/tools/write_docs.c) $(ARCHIVES)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

$(BUILD)/%_fuzzer: $(call objects,tests/fuzz/%_fuzzer.c $(wildcard tests/fuzz/support/*.c)) $(ARCHIVES)
	$(Q)$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $^ $(LDLIBS) -o $@

$(BUILD)/speed/bare_master: bench/speed/peers/bare_master.cpp $(VERILATED)/model.cpp
	@mkdir -p $(@D)
	$(Q)$(VERILATED_CXX) -include $(VERILATED)/model.cpp $< -pthread -o $@

$(BUILD)/speed/bare_design/Vslow_writer: bench/speed/slow_writer.v bench/speed/peers/bare_design.cpp
	@mkdir -p $(@D)
	$(Q)MAKEFLAGS= $(VERILATOR) $(VERILATOR_FLAGS) --exe --build -Wno-lint -CFLAGS -flto \
	  -LDFLAGS '-O3 -flto' -MAKEFLAGS 'OPT_FAST=-O3 OPT_GLOBAL=-O3' --Mdir $(@D) \
	  $(abspath $^) >$(@D).log

$(TESTS): | $(BUILD)/write_docs
$(TESTS): $(call objects,$(TEST_SOURCES)) $(ARCHIVES)
	@mkdir -p $(@D)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -lcriterion -o $@

-include $(call find,$(BUILD)/obj,*.d)
