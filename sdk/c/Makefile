# Builds libtartan into target/package, laid out as it is installed.
JAVA_HOME ?= $(patsubst %/bin/javac,%,$(realpath $(shell command -v javac)))
PREFIX ?= /usr/local
CFLAGS ?= -O2

PACKAGE := target/package
SOURCES := $(wildcard src/*.c)
JAR := bridge/target/libtartan.jar

.PHONY: all install always
.DELETE_ON_ERROR:

all: $(addprefix $(PACKAGE)/,include/tartan.h include/tartan_arrow.h lib/libtartan.so lib/libtartan.jar)

$(PACKAGE)/include/%.h: include/%.h
	install -D -m 644 $< $@

# The library cannot be unloaded, because threads that it attached call it as they end.
$(PACKAGE)/lib/libtartan.so: $(SOURCES) $(wildcard src/*.h include/*.h) Makefile
	mkdir -p $(@D)
	$(CC) -std=c11 -D_GNU_SOURCE -Wall -Wextra -Wconversion -Wshadow $(CFLAGS) -fPIC -fvisibility=hidden -pthread \
	  -Iinclude -isystem "$(JAVA_HOME)/include" -isystem "$(JAVA_HOME)/include/linux" \
	  -shared -Wl,-soname,libtartan.so,-z,nodelete,-z,defs $(LDFLAGS) -o $@ $(SOURCES) -ldl

$(JAR): always
	../../scripts/build-if-stale sdk/c/bridge sdk/c/$(JAR)

$(PACKAGE)/lib/libtartan.jar: $(JAR)
	install -D -m 644 $< $@

install: all
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/include" $(PACKAGE)/include/*
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/lib" $(PACKAGE)/lib/*
