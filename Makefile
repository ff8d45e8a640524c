# `make help` lists the targets. Everything built goes under $(BUILD).

VERSION = 1.0.0
BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

# The error bounds assume that each operation is rounded on its own, as written.
MDT_CFLAGS = -std=gnu11 -pthread -ffp-contract=off -fno-math-errno -Wall -Wextra -Wconversion
MDT_CPPFLAGS = -Ilib -D_GNU_SOURCE -DMDT_VERSION='"$(VERSION)"'
MDT_LIBS = -lmpfr -lgmp -lm
COMPILE = $(CC) $(MDT_CPPFLAGS) $(CPPFLAGS) $(MDT_CFLAGS) $(CFLAGS)
LINK = $(CC) $(MDT_CFLAGS) $(CFLAGS) $(LDFLAGS) -Wl,--as-needed

# Debian packages: what the tools need, and what the tests need besides.
PACKAGES = build-essential libgmp-dev libmpfr-dev cadical
TEST_PACKAGES = picosat cryptominisat minisat

LIBRARY = $(BUILD)/libmdt.a
LIBRARY_OBJECTS = $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard lib/*/*.c))
TOOLS = $(patsubst tools/%.c,$(BUILD)/bin/%,$(wildcard tools/*.c))
SCRIPTS = $(patsubst pipelines/%,$(BUILD)/bin/mdt-%,$(filter-out %.md,$(wildcard pipelines/*)))

.PHONY: all deps demo clean help
.SECONDARY:
.DELETE_ON_ERROR:

all: $(TOOLS) $(SCRIPTS) ## build the tools into build/bin

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(LIBRARY): $(LIBRARY_OBJECTS)
	@rm -f $@
	@$(AR) qcs $@ $^

$(TOOLS): $(BUILD)/bin/%: $(BUILD)/obj/tools/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(MDT_LIBS) $(LDLIBS)

$(SCRIPTS): $(BUILD)/bin/mdt-%: pipelines/%
	@mkdir -p $(@D)
	install -m 755 $< $@

AS_ROOT = $(if $(filter 0,$(shell id -u)),,sudo) env DEBIAN_FRONTEND=noninteractive
WANTED = $(PACKAGES) $(if $(filter-out deps demo all install,$(MAKECMDGOALS)),$(TEST_PACKAGES))

deps: ## install the Debian packages that the other targets on the command line need
	@if [ "$$(dpkg-query -W -f '$${db:Status-Status}\n' $(WANTED) 2>&1 | sort -u)" != installed ]; \
	then $(AS_ROOT) apt-get update && \
	    $(AS_ROOT) apt-get install -y --no-install-recommends $(WANTED); fi

# With -j, `make deps demo` must not compile before the packages are there.
ifneq ($(filter deps,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

demo: all ## solve the bundled example
	$(BUILD)/bin/mdt-loop tests/fixtures/example.xy

clean: ## remove everything built
	rm -rf $(BUILD)

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 12

-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d)
