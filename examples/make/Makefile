# A firmware project that compiles the thread data as part of its own build.
# Add --require-signoff to TABLEGEN_FLAGS to refuse data that no person has signed off.
TABLEGEN ?= tablegen
TABLEGEN_FLAGS ?=

tap-drill: main.c threads.stamp
	$(CC) -std=c99 -Wall -Wextra -Ithreads/c main.c -o $@

# A new release of tablegen replaces its script, which makes this run again.
threads.stamp: $(shell command -v $(TABLEGEN))
	$(TABLEGEN) build --out threads $(TABLEGEN_FLAGS)
	touch $@
