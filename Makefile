# `make help` lists the targets. Everything built goes under $(BUILD).

VERSION = 1.2.0
BUILD ?= build
prefix ?= /usr/local
PREFIX ?= $(prefix)
CFLAGS ?= -O2 -g
# With EXTRAS=no, nothing but POSIX is used on Linux too: see lib/core/base/system.h.

# The error bounds assume that each operation is rounded on its own, as written, whatever CFLAGS say.
EXACT = -fno-associative-math -fno-reciprocal-math -ffp-contract=off
MDT_CFLAGS = -std=gnu11 -pthread -fno-math-errno -Wall -Wextra -Wconversion
MDT_CPPFLAGS = -Ilib -D_XOPEN_SOURCE=700 $(if $(filter no,$(EXTRAS)),-DMDT_NO_EXTRAS) \
    -DMDT_VERSION='"$(VERSION)"'
MDT_LIBS = -lmpfr -lgmp -lm
COMPILE = $(CC) $(MDT_CPPFLAGS) $(CPPFLAGS) $(MDT_CFLAGS) $(CFLAGS) $(EXACT)
# A library that a tool does not use would still cost time at each start.
AS_NEEDED := $(if $(filter Darwin,$(shell uname -s)),-dead_strip_dylibs,--as-needed)
LINK = $(CC) $(MDT_CFLAGS) $(CFLAGS) $(LDFLAGS) -Wl,$(AS_NEEDED)

# Debian packages: what the tools need, and what the tests need besides.
PACKAGES = build-essential libgmp-dev libmpfr-dev libproj-dev cadical
TEST_PACKAGES = python3-meshio gmsh qhull-bin gdal-bin proj-bin graphviz librsvg2-bin libxml2-utils git python3 busybox \
    picosat cryptominisat minisat locales parallel

# Only mdt-project needs PROJ. It is left out if the header is missing, or with PROJ=no.
PROJ ?= $(shell $(CC) $(CPPFLAGS) -E -include proj.h -x c /dev/null >/dev/null 2>&1 && echo yes)
ifneq ($(filter deps,$(MAKECMDGOALS)),)
PROJ = yes
endif
OMITTED := $(if $(filter yes,$(PROJ)),,lib/io/project/% tools/mdt-project.c tests/cli/project% \
    tests/fuzz/project.c)

LIBRARY = $(BUILD)/libmdt.a
LIBRARY_SOURCES = $(filter-out $(OMITTED),$(sort $(shell find lib -name '*.c')))
LIBRARY_OBJECTS = $(LIBRARY_SOURCES:%.c=$(BUILD)/obj/%.o)
TOOLS = $(patsubst tools/%.c,$(BUILD)/bin/%,$(filter-out $(OMITTED),$(wildcard tools/*.c)))
SCRIPTS = $(patsubst pipelines/%,$(BUILD)/bin/mdt-%,$(filter-out %.md %.sh,$(wildcard pipelines/*)))

.PHONY: all deps demo clean help
.SECONDARY:
.DELETE_ON_ERROR:

all: $(TOOLS) $(SCRIPTS) ## build the tools into build/bin
	@$(if $(OMITTED),echo "mdt-project is left out: it needs PROJ" >&2)

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(LIBRARY): $(LIBRARY_OBJECTS)
	@rm -f $@
	@$(AR) qcs $@ $^

$(TOOLS): $(BUILD)/bin/%: $(BUILD)/obj/tools/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(MDT_LIBS) $(LDLIBS)

$(BUILD)/bin/mdt-project $(BUILD)/tests/fuzz/project: MDT_LIBS += -lproj

# A script that reads one of these files gets its text instead, so that it stands alone.
SCRIPT_PARTS = $(notdir $(wildcard pipelines/*.sh))
$(SCRIPTS): $(BUILD)/bin/mdt-%: pipelines/% $(SCRIPT_PARTS:%=pipelines/%)
	@mkdir -p $(@D)
	sed $(foreach part,$(SCRIPT_PARTS),-e '/^\. .*\/$(part)"$$/{r pipelines/$(part)' -e 'd;}') \
	    $< >$@ && chmod 755 $@

AS_ROOT = $(if $(filter 0,$(shell id -u)),,sudo) env DEBIAN_FRONTEND=noninteractive
WANTED = $(PACKAGES) $(if $(filter-out deps demo all install uninstall dist deb picture,$(MAKECMDGOALS)),$(TEST_PACKAGES)) \
    $(if $(filter lint% sanitize% fuzz,$(MAKECMDGOALS)),$(LINT_PACKAGES))

deps: ## install the Debian packages that the other targets on the command line need
	@if [ "$$(dpkg-query -W -f '$${db:Status-Status}\n' $(WANTED) 2>&1 | sort -u)" != installed ]; \
	then $(AS_ROOT) apt-get update && \
	    $(AS_ROOT) apt-get install -y --no-install-recommends $(WANTED); fi

# With -j, `make deps demo` must not compile before the packages are there.
ifneq ($(filter deps,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

ALL_CORES = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))

demo: ## build quietly on all cores, and solve the bundled example
	@echo 'Building the tools into $(BUILD)/bin.'
	@+$(MAKE) --no-print-directory -s $(ALL_CORES) all
	$(BUILD)/bin/mdt-loop tests/fixtures/example.xy

# Installing and packaging. The loop finds its stages beside itself, so any prefix works.
BINDIR = $(PREFIX)/bin
MANDIR = $(PREFIX)/share/man
DOCDIR = $(PREFIX)/share/doc/mdt
COMPLETIONDIR = $(PREFIX)/share/bash-completion/completions
COMMANDS = $(notdir $(TOOLS) $(SCRIPTS))
PAGES = $(notdir $(wildcard man/*.[1-9]))
DOCUMENTS = $(wildcard README.md formats/*.md man/*.svg)
SOURCES = $(wildcard Makefile README.md formats lib man pipelines tests tools .ci .clang-* \
    .gitignore .packaging .shellcheckrc)

.PHONY: install uninstall dist deb picture

install: all ## install under PREFIX (or prefix), staged in DESTDIR
	install -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(COMPLETIONDIR)' \
	    '$(DESTDIR)$(MANDIR)/man1' '$(DESTDIR)$(MANDIR)/man7' \
	    '$(DESTDIR)$(DOCDIR)/formats' '$(DESTDIR)$(DOCDIR)/man'
	install -m 755 $(TOOLS) $(SCRIPTS) '$(DESTDIR)$(BINDIR)'
	@for page in $(PAGES); do \
	    install -m 644 man/$$page '$(DESTDIR)$(MANDIR)'/man$${page##*.}/$$page || exit; done
	@for file in $(DOCUMENTS); do install -m 644 $$file '$(DESTDIR)$(DOCDIR)'/$$file || exit; done
	@for command in $(COMMANDS); do file='$(DESTDIR)$(COMPLETIONDIR)'/$$command; \
	    sed "s/@COMMAND@/$$command/" .packaging/completion.bash >"$$file" && \
	    chmod 644 "$$file" || exit; done

uninstall: ## remove what install put there
	@for command in $(COMMANDS); do \
	    rm -f '$(DESTDIR)$(BINDIR)'/$$command '$(DESTDIR)$(COMPLETIONDIR)'/$$command || exit; done
	@for page in $(PAGES); do rm -f '$(DESTDIR)$(MANDIR)'/man$${page##*.}/$$page || exit; done
	@for file in $(DOCUMENTS); do rm -f '$(DESTDIR)$(DOCDIR)'/$$file || exit; done
	@for folder in formats man ''; do rmdir '$(DESTDIR)$(DOCDIR)'/$$folder 2>/dev/null || true; done

dist: ## pack the sources into build/mdt-VERSION.tar.gz
	@mkdir -p $(BUILD)
	tar --sort=name --owner=0 --group=0 --numeric-owner --mode=u+w,go=rX --exclude-backups \
	    --transform='s|^|mdt-$(VERSION)/|S' -czf $(BUILD)/mdt-$(VERSION).tar.gz $(SOURCES)

deb: all ## build a Debian package in build/
	rm -rf $(BUILD)/deb
	@$(MAKE) --no-print-directory install PREFIX=/usr DESTDIR='$(abspath $(BUILD))/deb'
	.packaging/deb $(BUILD)/deb $(VERSION) $(BUILD)

DRAW_AIRPORTS = $(BUILD)/bin/mdt-draw --hide inset --size 520

picture: all ## draw the pictures in the README; the airports' only if DATA is set
	$(BUILD)/bin/mdt-delaunay tests/fixtures/example.xy | $(BUILD)/bin/mdt-dilation >$(BUILD)/Delaunay
	$(BUILD)/bin/mdt-loop --quiet tests/fixtures/example.xy | \
	    $(BUILD)/bin/mdt-draw --compare $(BUILD)/Delaunay --size 720 >$(BUILD)/example.svg
	$(BUILD)/bin/mdt-loop --quiet --constrained tests/fixtures/lake.geojson | \
	    $(BUILD)/bin/mdt-draw --hide labels,inset --size 720 >$(BUILD)/lake.svg
	mv $(BUILD)/example.svg $(BUILD)/lake.svg man
ifdef DATA
	$(BUILD)/bin/mdt-project '$(DATA)/sites/texas-airports.csv' | $(BUILD)/bin/mdt-loop >$(BUILD)/airports
	$(DRAW_AIRPORTS) $(BUILD)/airports >$(BUILD)/airports.svg
	$(BUILD)/bin/mdt-sparsify $(BUILD)/airports | $(DRAW_AIRPORTS) >$(BUILD)/airports-sparse.svg
	mv $(BUILD)/airports.svg $(BUILD)/airports-sparse.svg man
endif

# Tests and lint: see tests/README.md.
TESTS = $(filter-out $(OMITTED),$(wildcard tests/cli/*.sh tests/property/*.c tests/unit/*.c))
TEST_LIBRARY = $(BUILD)/libtests.a
TEST_HELPERS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bin/*.c))
TEST_CPPFLAGS = -Itests -D_GNU_SOURCE
RUN_TESTS = BUILD='$(BUILD)' tests/run
SANITIZE = -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: check check-data check-posix sanitize sanitize-threads fuzz

$(BUILD)/obj/tests/%.o: MDT_CPPFLAGS += $(TEST_CPPFLAGS)

$(TEST_LIBRARY): $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c))
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(TEST_LIBRARY) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(MDT_LIBS) $(LDLIBS)

check: all $(TEST_HELPERS) $(patsubst %.c,$(BUILD)/%,$(filter %.c,$(TESTS))) ## run the tests
	@$(RUN_TESTS) $(TESTS)

check-data: all $(TEST_HELPERS) ## check against the public point sets in the folder DATA
	@test -f '$(DATA)/published.tsv' || { echo 'DATA must hold published.tsv' >&2; exit 2; }
	@DATA='$(abspath $(DATA))' $(RUN_TESTS) $(wildcard tests/data/*.sh)

# The sanitized run has no extras either, but leaves out the faults that need a memory limit or many runs.
check-posix: ## run the tests of faults without Linux's extras
	@+$(MAKE) --no-print-directory check EXTRAS=no BUILD='$(BUILD)/posix' \
	    TESTS='$(wildcard tests/cli/*-faults.sh tests/cli/signals.sh)'

# A process starts many times slower under a sanitizer, so these runs draw fewer random cases.
SANITIZED_MAKE = SANITIZED=1 TEST_SCALE=$${TEST_SCALE:-0.1} $(MAKE) --no-print-directory CC=clang

sanitize: ## run the tests under ASan and UBSan, and without Linux's extras
	@+$(SANITIZED_MAKE) check EXTRAS=no BUILD='$(BUILD)/asan' CFLAGS='$(SANITIZE)'

sanitize-threads: ## run the tests of threads under TSan
	@+$(SANITIZED_MAKE) check BUILD='$(BUILD)/tsan' CFLAGS='-O1 -g -fsanitize=thread' \
	    TESTS='$(wildcard tests/unit/base.c tests/cli/*threads*.sh)'

# Benchmarks: see tests/bench/README.md.
.PHONY: bench

bench: export PATH := $(abspath $(BUILD))/bin:$(PATH)
bench: all ## time the tools on the public point sets in the folder DATA
	@test -f '$(DATA)/published.tsv' || { echo 'DATA must hold published.tsv' >&2; exit 2; }
	@tests/bench/speed.sh '$(DATA)' $(BUILD)/bench $(PARTS)

FUZZERS = $(basename $(notdir $(filter-out $(OMITTED),$(wildcard tests/fuzz/*.c))))
FUZZ_LIMIT = -max_total_time=60

# With forbidden edges, the verifier calls mdt-delaunay.
fuzz: export PATH := $(abspath $(BUILD))/bin:$(PATH)
fuzz: all ## fuzz each parser, starting from the fixtures
	@+$(SANITIZED_MAKE) $(FUZZERS:%=fuzz/%) BUILD='$(BUILD)/fuzz' \
	    CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link -DFUZZING' LDFLAGS=-fsanitize=fuzzer

fuzz/%: $(BUILD)/tests/fuzz/%
	@mkdir -p $<.corpus
	@$< $(FUZZ_LIMIT) -seed=$${TEST_SEED:-1} -max_len=4096 -timeout=60 -artifact_prefix=$<. \
	    $<.corpus tests/fixtures >$<.log 2>&1 || { tail -n 40 $<.log; exit 1; }
	@echo "$*: $$(tail -n 1 $<.log)"

LINT_PACKAGES = clang clang-format clang-tidy libclang-rt-dev shellcheck mandoc lintian musl-tools
FILES = $(shell find $(wildcard .ci lib tools pipelines tests man) -type f ! -path 'tests/fixtures/*')
C_FILES = $(filter %.c %.h,$(FILES))
SHELL_FILES = $(shell grep -lE '^.(!/bin/sh|!/usr/bin/env bash|!/bin/bash| shellcheck shell=)' \
    $(filter-out %.md,$(FILES)) /dev/null)
MANUALS = $(filter %.1 %.5 %.7,$(FILES))
LINT_FLAGS = $(MDT_CPPFLAGS) $(if $(filter tests/%,$<),$(TEST_CPPFLAGS)) $(CPPFLAGS) $(MDT_CFLAGS) -Werror
# For each function. With clang's own 225000, lint alone would take most of CI's time.
ANALYZER_STEPS = 10000

.PHONY: lint lint-format lint-tidy lint-strict lint-shell lint-manuals lint-musl

lint: lint-format lint-shell lint-manuals lint-strict lint-musl lint-tidy ## check format and style

lint-format:
	@clang-format --dry-run -Werror $(C_FILES) $(filter %.cpp,$(FILES)) </dev/null

lint-shell:
	@$(if $(SHELL_FILES),shellcheck $(SHELL_FILES))

# mandoc finds our own pages in the current folder. Other programs' pages need not be installed.
FOREIGN_PAGE = manual not found: Xr ([^m]|m[^d])|outdated mandoc.db
lint-manuals:
	@$(if $(MANUALS),cd man && ! mandoc -Tlint $(notdir $(MANUALS)) 2>&1 | grep -Ev '$(FOREIGN_PAGE)')

lint-strict: $(patsubst %,strict/%,$(filter %.c,$(FILES)))
strict/%: %
	@gcc $(LINT_FLAGS) -O2 -S -o /dev/null $<
	@clang $(LINT_FLAGS) -fsyntax-only $<

# Only the headers of GMP, MPFR and PROJ are taken from the system.
lint-musl: $(patsubst %,musl/%,$(filter-out tests/%,$(filter %.c,$(FILES))))
musl/%: %
	@musl-gcc $(LINT_FLAGS) -Wno-sign-conversion -idirafter /usr/include \
	    -idirafter /usr/include/$(shell gcc -print-multiarch) -fsyntax-only $<

lint-tidy: $(patsubst %,tidy/%,$(filter %.c,$(FILES)))
tidy/%: %
	@clang-tidy --quiet $< -- $(LINT_FLAGS) -fno-caret-diagnostics \
	    -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_STEPS)

clean: ## remove everything built
	rm -rf $(BUILD)

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 18

-include $(wildcard $(LIBRARY_OBJECTS:.o=.d) $(BUILD)/obj/tools/*.d $(BUILD)/obj/tests/*/*.d)
